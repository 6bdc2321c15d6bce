'use client'

import { ThemeProvider } from 'themebind/react'
import { themes } from '../../lib/themes.js'
import '../../lib/globals.css'

export default function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <ThemeProvider manager={themes}>{children}</ThemeProvider>
      </body>
    </html>
  )
}
