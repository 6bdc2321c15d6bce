import { headers } from 'next/headers'
import { palette } from 'themebind/overrides'
import { findTenant } from '../../../lib/tenant/database.js'
import { Themed } from '../../../lib/tenant/themed.jsx'
import '../globals.css'

export default async function Layout({ children, params }) {
  const tenant = await findTenant((await params).slug)
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <Themed overrides={tenant && palette(tenant.brand)} nonce={(await headers()).get('x-nonce')}>
          {children}
        </Themed>
      </body>
    </html>
  )
}
