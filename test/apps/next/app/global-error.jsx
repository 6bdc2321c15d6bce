'use client'

import { Themed } from '../lib/themed.jsx'
import '../lib/globals.css'

export default function GlobalError() {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <Themed>
          <h1>Something went wrong</h1>
        </Themed>
      </body>
    </html>
  )
}
