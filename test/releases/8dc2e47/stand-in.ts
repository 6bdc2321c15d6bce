// A test's stand-in for a manager's overrides, and a library that exports the real ones.
import { deepStrictEqual as same } from 'node:assert'
import { createStore, defineTokens, ThemeManager } from 'themebind'
import { allowOverrides, type Overrides, type ThemeOverrides } from 'themebind/overrides'

const stored = createStore<Overrides<'ink'>>({})
const standIn: ThemeOverrides<'ink'> = {
  ...stored,
  apply: stored.set,
  reset: () => stored.set({}),
  force: () => stored.subscribe(() => {}),
  check: () => ({ value: {}, refused: [] }),
}

const tokens = allowOverrides(defineTokens({ ink: '#000000' }), { ink: 'color' })
export const { overrides } = new ThemeManager({ tokens, storage: 'none' })

for (const each of [standIn, overrides]) {
  each.apply({ all: { ink: '#ff0000' } })
  same(each.getSnapshot(), { all: { ink: '#ff0000' } })
}
