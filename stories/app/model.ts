import { createCollection, createStore, derive } from 'themebind'
import { createStoreContext } from 'themebind/react'

export interface Site {
  id: string
  name: string
  /** Peak power, in kW. */
  capacity: number
}

/** The share of peak power that a panel gives in each hour of a clear day. */
const daylight = Array.from({ length: 15 }, (_, at) => ({
  hour: at + 6,
  share: 0.86 * Math.sin((Math.PI * (at + 0.7)) / 15.4) ** 2,
}))

/** How much of a clear day's sun gets through the clouds. */
const outlook = {
  Monday: 0.95,
  Tuesday: 0.88,
  Wednesday: 0.41,
  Thursday: 0.56,
  Friday: 0.79,
  Saturday: 1,
  Sunday: 0.67,
}

/** The energy of a clear day, in kWh. */
export function dailyEnergy(capacity: number): number {
  return daylight.reduce((sum, { share }) => sum + share * capacity, 0)
}

const EMPTY_DRAFT = { name: '', capacity: '' }

function createSolar() {
  const sites = createCollection<Site>({
    items: [
      { id: 'site-1', name: 'Harbour warehouse', capacity: 120 },
      { id: 'site-2', name: 'Library roof', capacity: 48 },
      { id: 'site-3', name: 'Station canopy', capacity: 72 },
    ],
  })
  let lastId = 3
  /** The form's text. It is kept here, so that it outlasts a look at another page. */
  const draft = createStore(EMPTY_DRAFT)
  const capacity = derive(() => sites.ids.getSnapshot().reduce((sum, id) => sum + sites.require(id).capacity, 0))
  return {
    sites,
    draft,
    capacity,
    hourly: derive(() => daylight.map(({ hour, share }) => ({ hour, power: share * capacity.getSnapshot() }))),
    forecast: derive(() =>
      Object.entries(outlook).map(([day, sun]) => ({ day, sun, energy: sun * dailyEnergy(capacity.getSnapshot()) })),
    ),
    addSite: () => {
      const { name, capacity } = draft.getSnapshot()
      sites.upsert({ id: `site-${++lastId}`, name: name.trim(), capacity: Number(capacity) })
      draft.set(EMPTY_DRAFT)
    },
  }
}

export const [SolarProvider, useSolar] = createStoreContext(createSolar)
