import { advise } from '../graph/index.js'
import type { Axis } from './axes.js'

declare const process: { env: { NODE_ENV?: string } }

/** What to do about each kind of error. Production bundles drop this table. */
const cures = {
  manager: 'Pass the result of `new ThemeManager()`. Only a ThemeScope inside a ThemeProvider can do without.',
  copies:
    "List them with `npm ls themebind` or `pnpm why -r themebind`. pnpm installs even one version twice where packages differ in a peer: react, @types/react, next or Testing Library. Give those one version, or add themebind to Vite's `resolve.dedupe`, as themebind/vite does.",
  axis: 'An axis has a name of letters, digits, - and _, and a list of distinct, non-empty `values`. "system" is reserved where `system` is set.',
  attribute: 'Use "class" or a name that starts with "data-".',
  clash: 'Set `attribute`, `domValues` or `storageKey` so that each has its own.',
}

export function fault(kind: keyof typeof cures, message: string): Error {
  return advise(message, () => process.env.NODE_ENV !== 'production' && cures[kind])
}

/** With no match the first value shows, so a query that only gives that is a sign of values in the wrong order. */
export function warnOfSystem(axis: Pick<Axis, 'name' | 'values' | 'system'>): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const [first] = axis.values
      const queries = axis.system ?? []
      const ofScheme = queries.filter(([query]) => query.includes('prefers-color-scheme'))
      if ([queries, ofScheme].some(some => some.length && some.every(([, value]) => value === first)))
        console.warn(
          `Axis "${axis.name}" shows "${first}" whether or not its query for "${first}" matches, since with no match the first value shows. Put the value for that case first in \`values\`.`,
        )
    }
  } catch {
    // A page without a bundler has no `process`.
  }
}

/**
 * Runs a step that has to finish, such as one that gives a Subscription. What it throws comes from
 * someone else's listener or attachment, so that is printed.
 */
export function logErrors(step: () => void): void {
  try {
    step()
  } catch (error) {
    console.error(error)
  }
}
