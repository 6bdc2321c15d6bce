import { cookies } from 'next/headers'
import { Suspense } from 'react'
import { htmlAttributes, readThemeCookies } from 'themebind/server'
import { Themed } from '@/lib/themed.jsx'
import { themes } from '@/lib/themes.js'
import '@/lib/globals.css'

async function Document({ children }) {
  const initial = readThemeCookies(themes, (await cookies()).toString())
  return (
    <html lang="en" {...htmlAttributes(themes, initial)}>
      <body>
        <Themed initial={initial}>{children}</Themed>
      </body>
    </html>
  )
}

// Only `cacheComponents` needs the boundary: it lets the page wait for the request.
export default function Layout({ children }) {
  return (
    <Suspense>
      <Document>{children}</Document>
    </Suspense>
  )
}
