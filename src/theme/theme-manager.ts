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
 * It is a Readable, its methods work detached, and it is safe at module level on a server.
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
  /** Keeps `<html>`, or the element, in step. When it ends, the attributes stay as they are. */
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

  readonly #writeCss: () => string
  #css: string | undefined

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
    this.#writeCss = () => writeStylesheet(axes, state.dom, tokens)
    shared[LAST_COPY] = STATE

    // Where no token is open, the name is free for a subclass.
    const open = state.overrides && { overrides: state.overrides.api }
    Object.assign(this, open, state.page, createSwitcher(state, options.viewTransition), {
      [STATE]: state,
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

  /** The stylesheet for all axes and tokens. */
  get css(): string {
    return (this.#css ??= this.#writeCss())
  }
}

// oxlint-disable-next-line no-unused-vars -- it repeats the parameters of the class
export interface ThemeManager<A extends Axes, K extends ThemeTokens | undefined>
  extends ApplyMember<A, K>, OverridesMember<K> {}
