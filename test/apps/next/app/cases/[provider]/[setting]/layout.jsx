import { headers } from 'next/headers'
import { NextThemesProvider } from 'themebind/next'
import { Themed } from '../../../../lib/themed.jsx'
import '../../../../lib/globals.css'

export default async function Layout({ children, params }) {
  const { provider, setting } = await params
  const nonce = (await headers()).get('x-nonce') ?? undefined
  const forced = setting === 'forced' ? 'dark' : undefined
  return (
    <html lang="en" className={provider} suppressHydrationWarning>
      <body>
        {provider === 'drop-in' ? (
          <NextThemesProvider attribute="class" forcedTheme={forced} nonce={nonce}>
            {children}
          </NextThemesProvider>
        ) : (
          <Themed forced={forced && { mode: forced }} nonce={nonce}>
            {setting === 'nested' ? <Themed forced={{ mode: 'dark' }}>{children}</Themed> : children}
          </Themed>
        )}
      </body>
    </html>
  )
}
