import { headers } from 'next/headers'
import { htmlAttributes, readThemeCookies } from 'themebind/server'
import { Themed } from '../../lib/themed.jsx'
import { themes } from '../../lib/themes.js'
import '../../lib/globals.css'

export default async function Layout({ children }) {
  const initial = readThemeCookies(themes, (await headers()).get('cookie'))
  return (
    <html lang="en" {...htmlAttributes(themes, initial)}>
      <body>
        <Themed initial={initial}>{children}</Themed>
      </body>
    </html>
  )
}
