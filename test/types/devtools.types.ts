import { createCollection, createStore, derive, ThemeManager, type Subscription } from 'themebind'
import { explainTheme, inspect } from 'themebind/devtools'
import { createRemoteCollection } from 'themebind/remote'
import { expectTypeOf } from 'vitest'

const { theme } = explainTheme(new ThemeManager())
expectTypeOf(theme.value).toEqualTypeOf<'light' | 'dark'>()
expectTypeOf(theme.preference).toEqualTypeOf<'light' | 'dark' | 'system'>()
expectTypeOf(theme.from).toEqualTypeOf<'force' | 'provider' | 'stored' | 'initial' | 'default'>()

const themes = new ThemeManager({ axes: { brand: { values: ['green', 'ocean'] } } })
expectTypeOf(explainTheme(themes).brand.preference).toEqualTypeOf<'green' | 'ocean'>()
// @ts-expect-error -- not an axis
void explainTheme(themes).theme

const cart = createStore<string[]>([])
const total = derive(() => cart.getSnapshot().length)
const [local, remote] = [createCollection<{ id: number }>(), createRemoteCollection<{ id: string }>()]
expectTypeOf(inspect({ cart, total, local, remote, themes }, { name: 'Shop' })).toEqualTypeOf<Subscription>()
// @ts-expect-error -- a value, and not its store
inspect({ cart: cart.getSnapshot() })
// @ts-expect-error -- it has no name
inspect(cart)
