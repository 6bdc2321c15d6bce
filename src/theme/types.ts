import type { ThemeStorage } from '../storage/storage.js'
import type { MarkedAxis, StyledAxis } from './tokens/types.js'

/** Whether a theme is light or dark. */
export type ColorScheme = 'light' | 'dark'

/** The value of the CSS `color-scheme` property. With `only`, a browser's automatic dark mode leaves it alone. */
export type CssColorScheme = ColorScheme | `only ${ColorScheme}`

/** An attribute that can carry a theme. */
export type ThemeAttribute = 'class' | `data-${string}`

/**
 * One way in which a theme varies: mode, brand, density.
 *
 * @remarks
 * An axis's name starts with a letter, and holds letters, digits, `-` and `_`. Two axes cannot share an attribute, a
 * class or a storage key.
 */
export interface AxisOptions<V extends string = string> {
  /** Distinct, non-empty strings. With `system`, list first the one for when no query matches. */
  readonly values: readonly V[]
  /** Media queries and their values. The first match wins, else the first value. Enables `'system'`. */
  readonly system?: Readonly<Record<string, V>>
  /** Defaults to `'system'` where there is one, else to the first value. */
  readonly default?: V | 'system'
  /** `class`, a `data-` attribute, or a list of those. Defaults to `data-<axis>`. */
  readonly attribute?: ThemeAttribute | readonly ThemeAttribute[]
  /**
   * The attribute's text for a value, if not the value itself. It may be several classes, or none.
   *
   * @remarks
   * A value with no class gets the class `themebind-<axis>` on a scope or a target, which would otherwise inherit.
   * Under `noscript`, `htmlAttributes` gives it that class too.
   */
  readonly domValues?: { readonly [K in V]?: string }
  /**
   * The colour scheme of a value. `light` and `dark` need none.
   *
   * @remarks
   * The last axis to give one wins. `'only light'` also keeps a browser's automatic dark mode off.
   */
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
  /** `var(--name)` for each token. */
  readonly vars: unknown
  /** The values under the given axis values. */
  resolve(axisValues: Choice): unknown
  /** The `when` of each rule. */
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
  /** The scheme of the last axis whose value has one. */
  readonly colorScheme: ColorScheme | undefined
  /** The values of the tokens, with aliases resolved. They are worked out when read. */
  readonly tokens: Values
  /**
   * True on the server and during hydration, when the user's choice and system are not known yet. The system then
   * counts as asking for the first value.
   */
  readonly pending: boolean
}

/** The theme at one moment. A part that did not change keeps its identity. */
export interface ThemeSnapshot<
  A extends Axes = DefaultAxes,
  K extends ThemeTokens | undefined = undefined,
> extends SnapshotOf<Choices<A>, SystemTheme<A>, TokenValues<K>> {
  /** What the user chose, or the default. It may be `'system'`. */
  readonly preference: ThemePreference<A>
  /** What is shown: the preference with `'system'`, forces and scopes worked in. */
  readonly resolved: ResolvedTheme<A>
}

type ThemeChange<C extends AnyChoices, S, Values> =
  | { readonly [N in keyof C]?: C[N][0] | C[N][1] }
  | ((snapshot: SnapshotOf<C, S, Values>) => { readonly [N in keyof C]?: C[N][0] | C[N][1] })

/** It stands beside the aliases above, so that they need no export, which a user's declarations could not import. */
export interface ApplyMember<A extends Axes, K> {
  /** Chooses and stores a preference for some axes. It also takes a function from the snapshot to a choice. */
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
  /**
   * The content of `<meta name="theme-color">`, by axis value. The last axis to give one wins. With none, the page's
   * own content shows.
   */
  themeColor?: NoInfer<{ readonly [V in Value<A[keyof A]>]?: string }>
  /** Mutes CSS transitions during a switch. For a provider's `target` in a shadow root, it mutes them only there. */
  disableTransitions?: boolean
  /**
   * Animates `apply` with a view transition, unless the user prefers reduced motion.
   *
   * @remarks
   * The choice is stored at once, and shows in the transition's callback. A view transition takes the whole page, so a
   * manager whose providers all have a `target` starts none.
   */
  viewTransition?: boolean
  /** Set to false to leave the `color-scheme` style alone. */
  colorScheme?: boolean
  /**
   * Puts the stylesheet in this cascade layer, so that the app's own rules win.
   *
   * @remarks
   * An alias is a `var()` in CSS, so it follows what the app declares on the root or on a scope. The snapshot does not.
   * Nor do the aliases that CSS cannot express, whose values are written out: those that are part of a word, and those
   * between tokens that point one way in one theme and the other way in another.
   */
  layer?: string
  /**
   * Has the stylesheet follow the system where JavaScript is off.
   *
   * @remarks
   * It holds for each axis whose default is `'system'`, while neither the script nor a server has marked `<html>` with
   * a value of that axis. Tokens, scopes and `color-scheme` follow, and the app's own selectors do not. A provider's
   * `forced`, `initial` and `overrides` still need the script.
   *
   * Where a value has no class, the rules stand in `@media (scripting: none)`, since a root with that value looks
   * unmarked. The stylesheet repeats the axis's declarations once for each query, and once for no match.
   */
  noscript?: boolean
}

/** Values for some axes, without the types of any one manager. */
export type Choice = Readonly<Record<string, string>>
