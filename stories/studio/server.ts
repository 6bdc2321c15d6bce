import { createPersistedStore } from 'themebind'

/** As they might come from a database. */
export const tenants = [
  { name: 'Sunfield', look: { brand: '#ff7f50', radius: 18, textSize: 14 } },
  { name: 'Northgrid', look: { brand: '#0a2540', radius: 2, textSize: 14 } },
  { name: 'Verdant', look: { brand: 'oklch(0.72 0.19 150)', radius: 8, textSize: 14 } },
]

export type Tenant = (typeof tenants)[number]

export const NOBODY = 'Nobody'

/** Who is signed in. It stands in for a session's cookie. */
export const account = createPersistedStore('portal-account', NOBODY, { parse: String })

/** A slow server, so that there is time to see what shows meanwhile. */
export async function fetchTenant(name: string): Promise<Tenant | null> {
  await new Promise(resolve => setTimeout(resolve, 2000))
  return tenants.find(tenant => tenant.name === name) ?? null
}
