import { Themed } from '../../lib/themed.jsx'
import '../../lib/globals.css'

export default function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <Themed>{children}</Themed>
      </body>
    </html>
  )
}
