import { ThemeProvider } from 'themebind/react'
import { themes } from '@/lib/themes.js'
import '@/lib/globals.css'

export default function App({ Component, pageProps }) {
  return (
    <ThemeProvider manager={themes} forced={Component.forced} stylesheet={false}>
      <Component {...pageProps} />
    </ThemeProvider>
  )
}
