import { useEffect } from 'react'
import { cookieStorage, defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider } from 'themebind/react'

const tokens = defineTokens({ page: '255 255 255', ink: '#000000' })

export const createThemes = ({ cookies = false } = {}) =>
  new ThemeManager({
    tokens: allowOverrides(tokens, { page: 'color', ink: 'color' }, { remember: 'tenant' }),
    storage: cookies ? cookieStorage() : 'local',
  })

/** Notes the colours as the parser reaches the body's content, which is before any frame can show it. */
const PROBE = `{const { backgroundColor, color } = getComputedStyle(document.body); window.first = [backgroundColor, color]}`

function Mounted() {
  useEffect(() => void (window.hydrated = true))
}

export const App = ({ themes, tenant }) => (
  <ThemeProvider manager={themes} overrides={tenant}>
    <Mounted />
  </ThemeProvider>
)

/** A client-only app has its tags in the head, as `themebind/vite` writes them, and an empty root. */
export function Page({ themes, config: { tenant, clientOnly } }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
        {clientOnly && <style data-themebind-sheet="" dangerouslySetInnerHTML={{ __html: themes.css }} />}
        {clientOnly && <script dangerouslySetInnerHTML={{ __html: themes.script }} />}
        <style>{'body{background:rgb(var(--page));color:var(--ink)}'}</style>
      </head>
      <body>
        {clientOnly ? <div id="root" /> : <App themes={themes} tenant={tenant} />}
        <script dangerouslySetInnerHTML={{ __html: PROBE }} />
      </body>
    </html>
  )
}
