import { useEffect } from 'react'
import { cookieStorage, defineTokens, ThemeManager } from 'themebind'
import * as dropIn from 'themebind/next-themes'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { BLACK, WHITE } from '../../support/colors.js'

const axes = {
  mode: {
    values: ['light', 'dark'],
    system: { '(prefers-color-scheme: dark)': 'dark' },
    attribute: 'class',
    domValues: { light: '', dark: 'night dim' },
  },
  brand: { values: ['green', 'ocean', 'paper'], colorSchemes: { paper: 'light' } },
  density: { values: ['roomy', 'compact'] },
}

const tokens = defineTokens(
  {
    bg: WHITE,
    accent: 'green',
    gap: '8px',
    radius: '4px',
    link: '{accent}',
    ring: '{gap} solid {link}',
    raw: 'var(--bg)',
    front: 'red',
    back: '{front}',
  },
  [
    { when: { mode: 'dark' }, tokens: { bg: BLACK, accent: 'lime', front: '{back}', back: 'maroon' } },
    { when: { brand: 'ocean' }, tokens: { accent: 'blue' } },
    { when: { mode: 'dark', brand: 'ocean' }, tokens: { accent: 'aqua', back: 'navy' } },
    { when: { density: 'compact' }, tokens: { gap: '4px' } },
    { when: { mode: 'light', brand: 'paper', density: 'compact' }, tokens: { link: 'gray' } },
  ],
)

export function createThemes({ cookies, options }) {
  return new ThemeManager({
    axes,
    tokens,
    storage: cookies ? cookieStorage() : 'local',
    themeColor: { dark: BLACK, light: WHITE },
    ...options,
  })
}

/** Prints what `useTheme` says, for comparing with the computed styles of the same element. */
function Probe({ themes }) {
  const { resolved, colorScheme, tokens } = useTheme(themes)
  return <output>{JSON.stringify({ resolved, colorScheme, tokens })}</output>
}

function Scopes({ themes, values, depth }) {
  return (
    <>
      <Probe themes={themes} />
      {depth > 0 &&
        values.map((value, at) => (
          <ThemeScope key={at} value={value}>
            <Scopes themes={themes} values={values} depth={depth - 1} />
          </ThemeScope>
        ))}
    </>
  )
}

function Hydrated() {
  useEffect(() => void (window.hydrated = true))
  return null
}

const DropInLabel = () => <output>{dropIn.useTheme().resolvedTheme}</output>

/** A whole document, rendered on the server and hydrated in the browser. `config` comes from the URL. */
export function Page({ themes, config: { library, forced, scopes = [], nonce, css = '' } }) {
  const rules =
    library === 'drop-in' ? `body{background:${WHITE}}.dark body{background:${BLACK}}` : 'body{background:var(--bg)}'
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
        <style nonce={nonce} suppressHydrationWarning>
          {rules + css}
        </style>
      </head>
      <body>
        {library === 'drop-in' ? (
          <dropIn.ThemeProvider attribute="class" storageKey="theme-mode" forcedTheme={forced} nonce={nonce}>
            <DropInLabel />
          </dropIn.ThemeProvider>
        ) : (
          <ThemeProvider manager={themes} forced={{ mode: forced }} nonce={nonce}>
            <Scopes themes={themes} values={scopes} depth={3} />
          </ThemeProvider>
        )}
        <Hydrated />
      </body>
    </html>
  )
}
