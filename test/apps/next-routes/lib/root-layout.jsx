import { cookies } from 'next/headers'
import { htmlAttributes, readThemeCookies } from 'themebind/server'
import { Themed } from './themed.jsx'
import { themes } from './themes.js'
import './globals.css'

export default async function RootLayout({ children }) {
  const initial = readThemeCookies(themes, (await cookies()).toString())
  return (
    <html lang="en" {...htmlAttributes(themes, initial)}>
      <body>
        <Themed initial={initial}>{children}</Themed>
      </body>
    </html>
  )
}
