import { ThemeProvider } from 'themebind/next-themes'
import { Document } from '../../lib/document.jsx'

export default function Layout({ children }) {
  return (
    <Document className="drop-in">
      <ThemeProvider attribute="class" defaultTheme="dark">
        {children}
      </ThemeProvider>
    </Document>
  )
}
