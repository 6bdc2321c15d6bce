import type { ThemeStorage } from '../storage/storage.js'
import type { MarkedAxis, StyledAxis } from './tokens/types.js'

/** Whether a theme is light or dark. */
export type ColorScheme = 'light' | 'dark'

/** The value of the CSS `color-scheme` property. With `only`, a browser's automatic dark mode leaves it alone. */
export type CssColorScheme = ColorScheme | `only ${ColorScheme}`

/** An attribute that can carry a theme. */
export type ThemeAttribute = 'class' | `data-${string}`

/** One way in which a theme varies: mode, brand, density. */
export interface AxisOptions<V extends string = string> {
  readonly values: readonly V[]
  /** Media queries and their values. The first match wins, else the first value. Enables `'system'`. */
  readonly system?: Readonly<Record<string, V>>
  /** Defaults to `'system'` where there is one, else to the first value. */
  readonly default?: V | 'system'
  /** Defaults to `data-<axis>`. */
  readonly attribute?: ThemeAttribute | readonly ThemeAttribute[]
  /** The attribute's text for a value, if not the value itself. It may be several classes, or none. */
  readonly domValues?: { readonly [K in V]?: string }
  /** The colour scheme of a value. `light` and `dark` need none. */
  readonly colorSchemes?: { readonly [K in V]?: CssColorScheme }
  /** Set to false for an axis that has no say in the colour scheme, such as a sidebar's own light and dark. */
  readonly colorScheme?: boolean
  /** Defaults to `theme` for the axis of that name, and to `theme-<axis>` otherwise. */
  readonly storageKey?: string
  /** What older versions of the app stored, and the preference that each text means now. */
  readonly renamed?: Readonly<Record<string, V | 'system'>>
}

/** Axes by name. */
export type Axes = Readonly<Record<string, AxisOptions>>

/** The axes of `new ThemeManager()`. */
export type DefaultAxes = {
  readonly theme: {
    readonly values: readonly ['light', 'dark']
    readonly system: { readonly '(prefers-color-scheme: dark)': 'dark' }
  }
}

type Value<X extends AxisOptions> = X['values'][number]
/** An alias for its union with `Value` would stand in errors in place of the choices. */
type System<X> = 'system' extends keyof X ? 'system' : never
/** The same members, which errors and hovers then list. */
type Listed<T> = { [N in keyof T]: T[N] } & {}

/** A value for each axis. */
export type ResolvedTheme<A extends Axes> = { readonly [N in keyof A]: Value<A[N]> }

/** A value for each axis, or `'system'` where the axis has that. */
export type ThemePreference<A extends Axes> = { readonly [N in keyof A]: Value<A[N]> | System<A[N]> }

/** `Partial`, with the members listed in errors and hovers. */
export type Some<T> = { [N in keyof T]?: T[N] } & {}

/** The part of `defineTokens`' result that a manager uses. */
export interface ThemeTokens {
  readonly vars: unknown
  resolve(axisValues: Choice): unknown
  readonly conditions: readonly object[]
  /** @internal */
  css(axes: readonly StyledAxis[]): string
  /** @internal */
  checkAxis?(axis: MarkedAxis): void
}

/** For each axis: its values, and `'system'` if it has that. */
type Choices<A extends Axes> = Listed<{ readonly [N in keyof A]: [Value<A[N]>, System<A[N]>] }>
type AnyChoices = Readonly<Record<string, [unknown, unknown]>>
type SystemTheme<A extends Axes> = Listed<{
  readonly [N in keyof A as 'system' extends keyof A[N] ? N : never]: Value<A[N]>
}>
type TokenValues<K> = K extends ThemeTokens ? ReturnType<K['resolve']> : undefined

/** It takes the choices and not the axes, whose options would fill a hover. */
type SnapshotOf<C extends AnyChoices, S, Values> = {
  /** What the user chose, or the default. */
  readonly preference: { readonly [N in keyof C]: C[N][0] | C[N][1] }
  /** What is shown: the preference with `'system'`, forces and scopes worked in. */
  readonly resolved: { readonly [N in keyof C]: C[N][0] }
  /** What the system asks for, on the axes that can follow it. */
  readonly system: S
  readonly colorScheme: ColorScheme | undefined
  /** The values of the tokens, with aliases resolved. */
  readonly tokens: Values
  /** True on the server and during hydration, when the user's choice and system are not known yet. */
  readonly pending: boolean
}

/** The theme at one moment. A part that did not change keeps its identity. */
export interface ThemeSnapshot<
  A extends Axes = DefaultAxes,
  K extends ThemeTokens | undefined = undefined,
> extends SnapshotOf<Choices<A>, SystemTheme<A>, TokenValues<K>> {
  readonly preference: ThemePreference<A>
  readonly resolved: ResolvedTheme<A>
}

type ThemeChange<C extends AnyChoices, S, Values> =
  | { readonly [N in keyof C]?: C[N][0] | C[N][1] }
  | ((snapshot: SnapshotOf<C, S, Values>) => { readonly [N in keyof C]?: C[N][0] | C[N][1] })

/** It stands beside the aliases above, so that they need no export, which a user's declarations could not import. */
export interface ApplyMember<A extends Axes, K> {
  /** Chooses and stores a preference for some axes. */
  readonly apply: (change: ThemeChange<Choices<A>, SystemTheme<A>, TokenValues<K>>) => void
}

/** What a picker needs to know of each axis. */
export type AxesInfo<A extends Axes> = {
  readonly [N in keyof A]: {
    readonly values: readonly Value<A[N]>[]
    /** What `apply` takes: the values, then `'system'` if the axis has it. */
    readonly preferences: readonly (Value<A[N]> | System<A[N]>)[]
    readonly default: Value<A[N]> | System<A[N]>
  }
}

// No value has these types. Unlike `never`, they keep an error at its slip, and show the choices there.
type OneOf<Choices> = { 'one of': Choices }
type KeyAmong<Keys> = { 'the key must be among': Keys }

type Only<Given, Valid> = { readonly [N in Exclude<keyof Given, Valid>]: KeyAmong<Valid> }
type Each<Given, Valid> = { readonly [N in keyof Given]: Valid | OneOf<Valid> }

type CheckedAxis<X extends AxisOptions> = Omit<AxisOptions<Value<X>>, 'default'> &
  // oxlint-disable-next-line typescript/no-redundant-type-constituents -- it has an error spell out the keys
  Only<X, keyof AxisOptions & string> & {
    readonly default?: Value<X> | System<X> | OneOf<Value<X> | System<X>>
    readonly system?: Each<X['system'], Value<X>>
    readonly renamed?: Each<X['renamed'], Value<X> | System<X>>
    readonly domValues?: Only<X['domValues'], Value<X>>
    readonly colorSchemes?: Only<X['colorSchemes'], Value<X>>
  }

type WrongConditions<W, A extends Axes> = W extends unknown
  ? {
      [N in keyof W]-?: string extends N | W[N] ? never : N extends keyof A ? Exclude<W[N], Value<A[N]> | undefined> : N
    }[keyof W]
  : never

type CheckedTokens<K, A extends Axes> = K extends ThemeTokens
  ? string extends keyof A
    ? unknown
    : [WrongConditions<K['conditions'][number], A>] extends [never]
      ? unknown
      : { 'a rule names an unknown axis or value': WrongConditions<K['conditions'][number], A> }
  : unknown

/** Options of `ThemeManager`. */
export interface ThemeOptions<A extends Axes = DefaultAxes, K extends ThemeTokens | undefined = undefined> {
  /** Defaults to one axis, `theme`: light and dark, following the system. */
  axes?: A & NoInfer<{ readonly [N in keyof A]: CheckedAxis<A[N]> }>
  /** The result of `defineTokens`. */
  tokens?: K & NoInfer<CheckedTokens<K, A>>
  /** Where the choice is kept. Defaults to `'local'`. */
  storage?: 'local' | 'session' | 'none' | ThemeStorage
  /** The content of `<meta name="theme-color">`, by axis value. The last axis to give one wins. */
  themeColor?: NoInfer<{ readonly [V in Value<A[keyof A]>]?: string }>
  /** Mutes CSS transitions during a switch. */
  disableTransitions?: boolean
  /** Animates `apply` with a view transition, unless the user prefers reduced motion. */
  viewTransition?: boolean
  /** Set to false to leave the `color-scheme` style alone. */
  colorScheme?: boolean
  /** Puts the stylesheet in this cascade layer, so that the app's own rules win. */
  layer?: string
  /** Has the stylesheet follow the system where JavaScript is off. */
  noscript?: boolean
}

/** Values for some axes, without the types of any one manager. */
export type Choice = Readonly<Record<string, string>>
