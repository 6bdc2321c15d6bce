import { headers } from 'next/headers'
import { Themed } from '../../lib/themed.jsx'
import '../../lib/globals.css'

export default async function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <Themed nonce={(await headers()).get('x-nonce')}>{children}</Themed>
      </body>
    </html>
  )
}
