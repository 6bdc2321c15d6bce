import { ThemeProvider } from 'themebind/next-themes'
import '../../lib/globals.css'

export default function Layout({ children }) {
  return (
    <html lang="en" className="drop-in" suppressHydrationWarning>
      <body>
        <ThemeProvider attribute="class" defaultTheme="dark">
          {children}
        </ThemeProvider>
      </body>
    </html>
  )
}
