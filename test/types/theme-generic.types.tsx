// Code that is generic in a manager, or extends one, as it could be written for each release.
import type { ComponentProps } from 'react'
import {
  defineTokens,
  ThemeManager,
  type Axes,
  type DefaultAxes,
  type ResolvedTheme,
  type ThemeOptions,
  type ThemePreference,
  type ThemeSnapshot,
  type ThemeTokens,
} from 'themebind'
import { allowOverrides, type Overrides, type ThemeOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme, type ThemeScopeProps } from 'themebind/react'
import { expectTypeOf } from 'vitest'

const axes = { mode: { values: ['light', 'dark'], system: { print: 'dark' } }, brand: { values: ['a', 'b'] } } as const
const tokens = defineTokens({ ink: '#000' })
const open = allowOverrides(tokens, { ink: 'color' })
const themes = new ThemeManager({ axes, tokens })

type Snapshot = ThemeSnapshot<typeof axes, typeof tokens>
type Preference = Partial<ThemePreference<typeof axes>>
expectTypeOf(themes.apply).toEqualTypeOf<(change: Preference | ((snapshot: Snapshot) => Preference)) => void>()
expectTypeOf(themes.force).parameter(0).toEqualTypeOf<Preference>()
expectTypeOf<ComponentProps<typeof ThemeScope>['value']>().toEqualTypeOf<Partial<ResolvedTheme<Axes>>>()
export interface PaneProps extends ComponentProps<typeof ThemeScope> {
  title: string
}
export const anyManager: ThemeManager<Axes, ThemeTokens | undefined> = new ThemeManager<Axes, ThemeTokens>()

export function choose<A extends Axes, K extends ThemeTokens | undefined>(
  manager: ThemeManager<A, K>,
  choice: Partial<ThemePreference<A>>,
  pick: (snapshot: ThemeSnapshot<A, K>) => Partial<ThemePreference<A>>,
  scope: ThemeScopeProps<A, K>,
  overrides: Overrides,
) {
  manager.apply({})
  manager.apply(choice)
  manager.apply(pick)
  manager.apply(snapshot => pick(snapshot))
  manager.apply(({ preference }) => preference)
  manager.force(choice)
  const value: Partial<ResolvedTheme<A>> = scope.value
  return (
    <ThemeProvider manager={manager} initial={choice} forced={choice}>
      <ThemeScope {...scope} />
      <ThemeScope manager={manager} value={value} onClick={event => event.currentTarget.align} />
      <ThemeScope<A, K, 'a'> as="a" href="/" overrides={overrides} />
    </ThemeProvider>
  )
}

export const create = <V extends string>(values: readonly V[], first: V) =>
  new ThemeManager({ axes: { mode: { values, default: first } } } as ThemeOptions<{
    mode: { values: readonly V[]; default: V }
  }>)

export const overridesOf = <A extends Axes, K extends ThemeTokens | undefined>(manager: ThemeManager<A, K>) =>
  manager.overrides
expectTypeOf(overridesOf(themes)).toEqualTypeOf<undefined>()
type Opened<A extends Axes> = ThemeOverrides<'ink'> & {
  resolve(
    this: void,
    theme: { readonly [N in keyof A]?: ThemePreference<A>[N] },
    overrides?: Overrides<'ink'> | null,
  ): ReturnType<typeof open.resolve>
}
expectTypeOf(overridesOf(new ThemeManager({ tokens: open }))!).toEqualTypeOf<Opened<DefaultAxes>>()
// An annotation that names only the paths still fits.
export const annotated: [ThemeOverrides<'ink'>, ThemeOverrides] = [
  new ThemeManager({ axes, tokens: open }).overrides,
  new ThemeManager({ tokens: open }).overrides,
]
export const reset = <K extends typeof open>(manager: ThemeManager<DefaultAxes, K>) => manager.overrides.reset()

class Logged<A extends Axes, K extends ThemeTokens | undefined> extends ThemeManager<A, K> {
  given: A | undefined
  constructor(options: ThemeOptions<A, K>) {
    super(options)
    this.given = options.axes
  }
  log: ThemeManager<A, K>['apply'] = change => {
    const choice: Partial<ThemePreference<A>> = typeof change === 'function' ? change(this.getSnapshot()) : change
    this.apply(choice)
  }
}
expectTypeOf(new Logged({ axes, tokens: open }).overrides).toEqualTypeOf<Opened<typeof axes>>()
expectTypeOf(new Logged({ axes, tokens }).overrides).toEqualTypeOf<undefined>()

// `overrides` is free for a subclass that has no tokens, or is generic in them.
class WithMethod extends ThemeManager {
  overrides(name: string) {
    return name.length
  }
}
class WithField extends ThemeManager<typeof axes> {
  overrides = new Map<string, string>()
}
class Generic<A extends Axes, K extends ThemeTokens | undefined> extends ThemeManager<A, K> {
  overrides() {
    return this.getSnapshot().resolved
  }
}
expectTypeOf(new WithMethod().overrides('a')).toEqualTypeOf<number>()
export const managers: [ThemeManager, ThemeManager<typeof axes>, typeof themes] = [
  new WithMethod(),
  new WithField(),
  new Generic({ axes, tokens }),
]
export function Page() {
  expectTypeOf(useTheme(new WithMethod()).resolved.theme).toEqualTypeOf<'light' | 'dark'>()
  return <ThemeProvider manager={new WithField()} forced={{ brand: 'a' }} />
}
class WithTokens<K extends ThemeTokens = typeof tokens> extends ThemeManager<typeof axes, K> {
  overrides() {
    return 1
  }
}
export const withTokens: typeof themes = new WithTokens({ axes, tokens })
// @ts-expect-error -- no token is open
themes.overrides.reset()
// @ts-expect-error -- not a member
void themes.overridesTypo
