import { headers } from 'next/headers'
import { htmlAttributes, readThemeCookies } from 'themebind/server'
import { Themed } from '../../lib/themed.jsx'
import { Document } from '../../lib/document.jsx'
import { themes } from '../../lib/themes.js'

export default async function Layout({ children }) {
  const initial = readThemeCookies(themes, (await headers()).get('cookie'))
  return (
    <Document {...htmlAttributes(themes, initial)}>
      <Themed initial={initial}>{children}</Themed>
    </Document>
  )
}
