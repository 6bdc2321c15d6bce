import { Activity, startTransition, Suspense, use, useEffect, useState } from 'react'
import { cookieStorage, ThemeManager } from 'themebind'
import * as dropIn from 'themebind/next-themes'
import { ThemeProvider } from 'themebind/react'

export const createThemes = ({ cookies, options }) =>
  new ThemeManager({ storage: cookies ? cookieStorage() : 'local', ...options })

function Slow({ data, children }) {
  if (data) use(data)
  return children
}

/** A document with a router: `go(route)` changes the route in a transition, and `window.route` follows. */
export function App({ themes, config, data }) {
  const [route, setRoute] = useState(config.route)
  const [waitingFor, setWaitingFor] = useState(data)
  useEffect(() => {
    window.suspend = () => setWaitingFor(new Promise(() => {}))
    window.go = next => startTransition(() => setRoute(next))
    window.route = route
  })
  const forced = (
    <ThemeProvider manager={themes} forced={{ theme: 'dark' }}>
      <p id="forced">Forced</p>
    </ThemeProvider>
  )
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <ThemeProvider manager={themes}>
          {/* WebKit draws no frame of a page that is loading until it has some text. */}
          <p>{config.mismatch ? typeof window : 'Text '.repeat(300)}</p>
          {route === 'forced' && forced}
          {route === 'streamed' && (
            <Suspense fallback="Loading">
              <Slow data={waitingFor}>{forced}</Slow>
            </Suspense>
          )}
          {config.activity && <Activity mode={route === 'kept' ? 'visible' : 'hidden'}>{forced}</Activity>}
          {route?.startsWith('#') && <meta name="theme-color" content={route} />}
        </ThemeProvider>
        {config.dropIn && (
          <dropIn.ThemeProvider key={route === 'again'} attribute="class" forcedTheme={route && 'dark'} />
        )}
        {route === 'again' && <ThemeProvider manager={themes} />}
      </body>
    </html>
  )
}
