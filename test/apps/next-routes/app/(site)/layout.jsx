import { Links } from '@/lib/links.jsx'
import '@/lib/globals.css'

export default function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        {children}
        <Links />
      </body>
    </html>
  )
}
