declare const process: { env: { NODE_ENV?: string } }

/** What to do about each kind of error. Production bundles drop this table. */
const cures = {
  loop: 'A listener, effect or derived value keeps changing what it depends on. Write only when the value is not yet what it should be.',
  cycle: 'Move what the values in the cycle share into a store or another derived value.',
  id: 'Give every item an `id`, or pass `key` to createCollection.',
  rekey: 'Remove the item and upsert it under the new id.',
  provider: 'Render the component inside the provider that createStoreContext returned with this hook.',
  manager: 'Pass the result of `new ThemeManager()`. Only a ThemeScope inside a ThemeProvider can do without.',
  axis: 'An axis has a name of letters, digits, - and _, and a list of distinct, non-empty `values`. "system" is reserved where `system` is set.',
  attribute: 'Use "class" or a name that starts with "data-".',
  clash: 'Set `attribute`, `domValues` or `storageKey` so that each has its own.',
}

/** An error that always names the thing and the cause, and adds the cure in development. */
export function fault(kind: keyof typeof cures, message: string): Error {
  try {
    if (process.env.NODE_ENV !== 'production') message += `. ${cures[kind]}`
  } catch {
    // A page without a bundler has no `process`.
  }
  return Error(message)
}
