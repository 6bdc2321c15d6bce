import { bind, bindAndFire } from '../state/bind.js'
import type { BindOptions } from '../state/binding.js'
import type { Readable, Subscription } from '../graph/index.js'
import { fault } from './fault.js'
import { checkAmong, checkChoice, createAxes } from './axes.js'
import { DARK_QUERY } from './environment.js'
import type { OverridesMember } from './overrides-member.js'
import { createThemeState, type ThemeState } from './state.js'
import { chooseStorage } from '../storage/index.js'
import { writeStylesheet } from './stylesheet.js'
import { createSwitcher } from './switching.js'
import type {
  ApplyMember,
  Axes,
  AxesInfo,
  DefaultAxes,
  Some,
  ThemeOptions,
  ThemePreference,
  ThemeSnapshot,
  ThemeTokens,
} from './types.js'

/** The key under which a manager offers its working parts to the other entry points. */
const STATE = /* @__PURE__ */ Symbol('themebind')
/** Where the copy of the package that last made a manager leaves its STATE, for another copy to find. */
const LAST_COPY = /* @__PURE__ */ Symbol.for('themebind.themes')

/** Not a private field, which would make TypeScript refuse a manager whose types come from another install of the package. */
const READ_CSS = /* @__PURE__ */ Symbol()

const shared = globalThis as { [LAST_COPY]?: symbol }

export function stateOf(manager: object | undefined): ThemeState {
  const state = (manager as { [STATE]?: ThemeState } | undefined)?.[STATE]
  if (state) return state
  const keys = manager ? Object.getOwnPropertySymbols(manager) : [shared[LAST_COPY]]
  throw keys.some(key => key !== STATE && key?.description === STATE.description)
    ? fault('copies', 'There are two copies of themebind, and the ThemeManager is from the other')
    : fault('manager', 'A ThemeManager is missing')
}

// oxlint-disable typescript/no-unsafe-declaration-merging -- the constructor sets what the interface adds

/**
 * The theme of an app: what the user chose, what the system asks for, and what is shown.
 *
 * @remarks
 * It is a Readable, and its methods work detached. Names and values are inferred from the options. At run time, an
 * unknown one throws an error that lists the valid ones.
 *
 * Creating one touches no storage, media query or DOM. One manager at module level serves every request: rendering
 * never writes to it, and nothing that is applied or forced on it shows in a server render.
 *
 * The DOM changes before any listener hears of it, even inside `batch`, so a chart can read computed styles in
 * `bindAndFire`. A listener or attachment that throws stops no other. `apply`, `reset` and the end of a force throw its
 * error once all have been served. `force`, `attach` and providers print it, and carry on.
 *
 * Several managers can share a page, even where their axes share a name. Each needs its own storage keys, attributes
 * and variables. An element has one `color-scheme`, so of those that theme the same element, all but one take
 * `colorScheme: false`.
 */
export class ThemeManager<
  const A extends Axes = DefaultAxes,
  K extends ThemeTokens | undefined = undefined,
> implements Readable<ThemeSnapshot<A, K>> {
  /** The current theme: the same reference until it changes. */
  declare readonly getSnapshot: () => ThemeSnapshot<A, K>
  /** The defaults, with `pending` true. Nothing that is applied or forced shows in it. */
  declare readonly getServerSnapshot: () => ThemeSnapshot<A, K>
  /** Calls `listener` after each change, once the DOM has it. */
  declare readonly subscribe: (listener: () => void) => Subscription
  /** Removes the stored preferences. */
  declare readonly reset: () => void
  /** Shows these values while the Subscription is held. The latest force wins, and none is stored. */
  declare readonly force: (choice: Some<ThemePreference<A>>) => Subscription
  /**
   * Keeps `<html>`, or the element, in step until the Subscription ends. The attributes then stay as they are.
   *
   * @remarks
   * The element shows the page's theme. For a shadow root or an iframe, put `css` inside, and attach the host or the
   * frame's `<html>`. For a widget with a theme of its own, use the provider's `target`.
   *
   * While attached, the manager restores its attributes and classes before paint if something strips them, and leaves
   * all others alone. If the stored entry has changed too, as with a toggle that knows nothing of themebind, it adopts
   * that. Against a script that keeps undoing its work, it gives way after 50 tries in one task.
   */
  declare readonly attach: (element?: HTMLElement) => Subscription
  /** Calls `listener` with each new snapshot and the one before it. */
  declare readonly bind: (
    listener: (snapshot: ThemeSnapshot<A, K>, previous: ThemeSnapshot<A, K>) => void,
    options?: BindOptions,
  ) => Subscription
  /** Like `bind`, and also calls `listener` now. */
  declare readonly bindAndFire: (
    listener: (snapshot: ThemeSnapshot<A, K>, previous: ThemeSnapshot<A, K> | undefined) => void,
    options?: BindOptions,
  ) => Subscription
  /** The axes and their values, for building a picker. */
  declare readonly axes: AxesInfo<A>
  /** `var(--name)` for each token. A component styled by these needs no render when the theme changes. */
  declare readonly vars: K extends ThemeTokens ? K['vars'] : undefined
  /** The text of the inline script that sets the theme before first paint. */
  declare readonly script: string

  /** @internal */
  declare readonly [READ_CSS]: () => string

  /** Throws for options that are unknown or that clash, naming the axis or token. */
  constructor(options: ThemeOptions<A, K> = {}) {
    const { tokens, layer, themeColor, storage = 'local', colorScheme = true, disableTransitions = false } = options
    const axes = createAxes(
      options.axes ?? { theme: { values: ['light', 'dark'], system: { [DARK_QUERY]: 'dark' } } },
      themeColor,
      options.noscript,
    )
    for (const condition of tokens?.conditions ?? []) checkChoice(axes, condition, 'values')
    for (const axis of axes) tokens?.checkAxis?.(axis)
    if (typeof storage !== 'object') checkAmong('storage', storage, ['local', 'session', 'none'])
    if (layer !== undefined && !layer.split?.('.').every(Boolean)) throw Error(`The layer "${layer}" is not a name`)
    const state = createThemeState(axes, tokens, storage === 'none' ? undefined : chooseStorage(storage), {
      colorScheme: colorScheme && axes.some(axis => axis.schemes.some(Boolean)),
      themeColor: !!themeColor,
      disableTransitions,
      layer,
    })
    let css: string | undefined
    shared[LAST_COPY] = STATE

    // Where no token is open, the name is free for a subclass.
    const open = state.overrides && { overrides: state.overrides.api }
    Object.assign(this, open, state.page, createSwitcher(state, options.viewTransition), {
      [STATE]: state,
      [READ_CSS]: () => (css ??= writeStylesheet(axes, state.dom, tokens)),
      axes: Object.fromEntries(
        axes.map(axis => [axis.name, { values: axis.values, preferences: axis.preferences, default: axis.default }]),
      ),
      vars: tokens?.vars,
      script: state.script,
      attach: (element = document.documentElement) => state.attach(element),
      bind: (listener: () => void, bindOptions?: BindOptions) => bind(this, listener, bindOptions),
      bindAndFire: (listener: () => void, bindOptions?: BindOptions) => bindAndFire(this, listener, bindOptions),
      force: (choice: object) => state.force({ forced: checkChoice(axes, choice, 'preferences') }),
    })
  }

  /**
   * The stylesheet for all axes and tokens. It has `:host` selectors, so it works in a shadow root too.
   *
   * @remarks
   * Each axis sets `--themebind-<axis>` to its value, for style queries. Other properties that start with
   * `--themebind-` are internal. It also sets the two `--lightningcss-` variables that `light-dark()` reads once
   * Lightning CSS, as in Vite 8, has rewritten it for older browsers.
   *
   * It grows with the rules, not with the product of the axes. The exception is a value with aliases inside words,
   * which is written once for each way in which the rules of their targets can hold together.
   *
   * - A token that depends on no axis is declared once, on `:root`.
   * - One that depends on one axis is declared in that axis's blocks, such as `[data-mode="dark"]`.
   * - One that depends on several is declared on every scope, and chooses by inherited flags through `var()` fallbacks.
   *
   * The last kind costs more in a switch. To keep the choice short, the axis that most of a token's rules name passes
   * their values down from its own blocks: in 36 themes by 2 modes, a scope chooses between two. A value whose alias
   * depends on another axis cannot be passed down, and adds a step to the choice.
   */
  get css(): string {
    return this[READ_CSS]()
  }
}

// oxlint-disable-next-line no-unused-vars -- it repeats the parameters of the class
export interface ThemeManager<A extends Axes, K extends ThemeTokens | undefined>
  extends ApplyMember<A, K>, OverridesMember<A, K> {
  /**
   * Only in the types. A function from another install of the package infers the parameters from it.
   * With `object` in it, it has no say in what is assignable.
   */
  readonly '~types'?: { axes: A; tokens: K } | object
}
