import { createRootRoute, HeadContent, Scripts, useMatches } from '@tanstack/react-router'
import { ThemeProvider } from 'themebind/react'
import style from '../style.css?url'
import { themes } from '../themes.js'

export const Route = createRootRoute({
  head: () => ({ links: [{ rel: 'stylesheet', href: style }] }),
  shellComponent: Shell,
  notFoundComponent: () => <h1>Not found</h1>,
})

function Shell({ children }) {
  const forced = useMatches().findLast(match => match.staticData.forced)?.staticData.forced
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <ThemeProvider manager={themes} forced={forced} />
        <HeadContent />
      </head>
      <body>
        <ThemeProvider manager={themes} forced={forced} stylesheet={false}>
          {children}
        </ThemeProvider>
        <Scripts />
      </body>
    </html>
  )
}
