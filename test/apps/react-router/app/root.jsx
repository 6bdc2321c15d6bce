import { Links, Meta, Outlet, Scripts, useMatches } from 'react-router'
import { ThemeProvider } from 'themebind/react'
import { themes } from './themes.js'
import './style.css'

export function Layout({ children }) {
  const forced = useMatches().findLast(match => match.handle?.forced)?.handle.forced
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <ThemeProvider manager={themes} forced={forced} />
        <Meta />
        <Links />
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

export default function Root() {
  return <Outlet />
}

export function ErrorBoundary() {
  return <h1>Something went wrong</h1>
}
