import { useEffect, useState } from 'react'
import { palette } from 'themebind/overrides'
import { ThemeProvider, useStore, useTheme } from 'themebind/react'
import { themes } from '../theme/themes'
import { Button, Icon, Page, Segmented } from '../ui'
import { portal } from './portal'
import { account, fetchTenant, NOBODY, tenants, type Tenant } from './server'
import './portal.css'

/** Undefined while it loads, and null where there is none. */
function useTenant(name: string) {
  const [reply, setReply] = useState<{ name: string; tenant: Tenant | null }>()
  useEffect(() => {
    let isWanted = true
    if (name !== NOBODY) void fetchTenant(name).then(tenant => isWanted && setReply({ name, tenant }))
    return () => void (isWanted = false)
  }, [name])
  if (name === NOBODY) return null
  return reply?.name === name ? reply.tenant : undefined
}

function statusOf(tenant: Tenant | null | undefined) {
  if (tenant === undefined) return 'Fetching the tenant. Until it comes, the portal keeps the brand that it last had.'
  return tenant ? `${tenant.name} has come, and the portal has its brand.` : 'There is no tenant. Sign in to fetch one.'
}

function Portal({ title }: { title: string }) {
  const [isPaid, setIsPaid] = useState(false)
  return (
    <section className="portal" aria-label="Portal">
      <header>
        <Icon name="sun" size={24} /> {title}
      </header>
      <div className="portal-bill">
        <h2>This month’s bill</h2>
        <p className="portal-amount">€42.80</p>
        <p>Your panels made 310 kWh of 450.</p>
        <button type="button" onClick={() => setIsPaid(!isPaid)}>
          {isPaid ? 'Paid. Undo' : 'Mark as paid'}
        </button>
      </div>
    </section>
  )
}

export function FetchedTenant() {
  const mode = useTheme(themes, theme => theme.resolved.mode)
  const name = useStore(account)
  const tenant = useTenant(name)
  return (
    <Page
      title="A fetched tenant"
      lede="The server takes two seconds. Sign in, wait for the brand, and reload: the brand is there before the reply."
    >
      <div className="card">
        <div className="row portal-accounts">
          <span className="muted">Signed in as</span>
          <Segmented
            label="Signed in as"
            options={[NOBODY, ...tenants.map(each => each.name)]}
            value={name}
            onChange={account.set}
          />
          <Button onClick={() => location.reload()}>Reload</Button>
        </div>
        <p className="muted small" role="status">
          {statusOf(tenant)}
        </p>
      </div>
      {/* #region lesson */}
      {/* Undefined keeps the remembered brand. Another brand, or null, replaces it. */}
      <ThemeProvider
        manager={portal}
        overrides={tenant && palette(tenant.look.brand, { keepBrand: true })}
        forced={{ theme: mode }}
      >
        <Portal title={tenant === undefined ? 'Loading…' : (tenant?.name ?? 'Customer portal')} />
      </ThemeProvider>
      {/* #endregion */}
    </Page>
  )
}
