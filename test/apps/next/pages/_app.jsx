import { ThemeProvider } from 'themebind/next'
import { themes } from '../lib/themes.js'
import '../lib/globals.css'

export default function App({ Component, pageProps }) {
  return (
    <ThemeProvider manager={themes} forced={Component.forced}>
      <Component {...pageProps} />
    </ThemeProvider>
  )
}
