import { advise } from '../graph/index.js'

declare const process: { env: { NODE_ENV?: string } }

/** What to do about each kind of error. Production bundles drop this table. */
const cures = {
  id: 'Give every item an `id`, or pass `key` to createCollection.',
  rekey: 'Remove the item and upsert it under the new id.',
  provider: 'Render the component inside the provider that createStoreContext returned with this hook.',
}

export function fault(kind: keyof typeof cures, message: string): Error {
  return advise(message, () => process.env.NODE_ENV !== 'production' && cures[kind])
}
