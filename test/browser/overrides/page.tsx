import { useEffect } from 'react'
import { cookieStorage, defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'

const tokens = defineTokens(
  { page: '#ffffff', ink: '#000000', card: '0 0% 100%', 'text size': '16px', link: '{ink}' },
  [{ when: { theme: 'dark' }, tokens: { page: '#000000', ink: '#ffffff' } }],
)

export function createThemes({ cookies = false } = {}) {
  const rules = { page: 'color', ink: 'color', card: 'color', 'text size': { min: 12, max: 24, unit: 'px' } }
  return new ThemeManager({
    tokens: allowOverrides(tokens, rules),
    storage: cookies ? cookieStorage() : 'local',
    layer: 'themebind',
  })
}

/** The app declares the same variables, later and outside the layer. */
const APP_CSS = `:root,[data-theme]{--page:pink;--ink:pink}body{background:var(--page)}
  p{color:var(--link);background:hsl(var(--card));font-size:var(--text\\ size)}`

function Shown({ themes }) {
  useEffect(() => void (window.hydrated = true))
  return <p>{useTheme(themes, theme => theme.tokens.link)}</p>
}

export function Page({ themes, config: { tenant, scope, nonce } }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <ThemeProvider manager={themes} overrides={tenant} nonce={nonce}>
          <style nonce={nonce} suppressHydrationWarning>
            {APP_CSS}
          </style>
          <Shown themes={themes} />
          <ThemeScope overrides={scope}>
            <Shown themes={themes} />
          </ThemeScope>
        </ThemeProvider>
      </body>
    </html>
  )
}
