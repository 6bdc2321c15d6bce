import {
  createOutsideSource,
  hold,
  noteClosed,
  noteOpened,
  report,
  runDetached,
  toReadable,
  toSubscription,
  type Readable,
  type Subscription,
} from '../graph/index.js'
import type { ThemeStorage } from '../storage/index.js'
import { keepInStep, type DomOptions } from './attachment.js'
import { byAxis, type Axis } from './axes.js'
import { matches, watchMedia } from './environment.js'
import { logErrors } from './fault.js'
import { createPainted, type Painted } from './first-paint/painted.js'
import { writeScript } from './first-paint/script.js'
import type { OverridesRuntime } from './overrides/types.js'
import { place, type Force, type Inputs, type Layer, type PlacedLayer } from './precedence.js'
import { createResolve, type Snapshot } from './snapshot.js'
import { createStored, type Stored } from './stored.js'
import type { ThemeTokens } from './types.js'

/**
 * The working parts of a ThemeManager, which the other entry points share. It gathers the inputs, and
 * alone decides when they have changed. A source of preference gets its say through `force` or `put`,
 * or keeps it in `stored`. A reader picks what it needs from the inputs with `select`.
 */
export interface ThemeState extends ThemeCore {
  readonly script: string
  /** Set where tokens are open. */
  readonly overrides: OverridesRuntime | undefined
  readonly painted: Pick<Painted, 'takeOver' | 'sweep'>
  /** The theme of the page, or of the only target, outside any scope. */
  readonly page: Readable<Snapshot>
  /** The theme that some inputs come to. It depends on nothing else. */
  resolve: (inputs: Inputs) => Snapshot
  /** Gives `holder` this layer in place of its last, dated as a sequel to `previous`. */
  put(holder: object, layer: Layer, previous?: PlacedLayer): PlacedLayer
  drop(holder: object): void
  /** Keeps the element in step, and restores what something else undoes. A provider's target is no part of the page. */
  attach(element: HTMLElement, isTarget?: unknown): Subscription
  /** Says that storage may have changed without an event. With `keepRemoved`, only an entry that is there counts. */
  reread: (keepRemoved?: boolean) => void
}

/** The part of the state that an extension builds on. */
export interface ThemeCore {
  readonly axes: readonly Axis[]
  readonly dom: DomOptions
  readonly stored: Pick<Stored, 'read' | 'write' | 'choose' | 'onChoose'>
  /** The manager's own inputs now: the same object until one may have changed. */
  inputs(): Inputs
  /**
   * A Readable of what `pick` makes of the inputs. Its listeners hear after the DOM has changed. While nothing is
   * observed, each read asks the browser, or with `inRender` only the first until the next microtask.
   */
  select<T>(pick: (inputs: Inputs) => T, inRender?: boolean): Readable<T>
  force(claim: Omit<Force, 'since'>): Subscription
}

/** Tokens that are open to overrides have this. `entry` is the script's expression for the entry named `key`. */
export interface Extension {
  extend?: (core: ThemeCore, entry: string | undefined) => OverridesRuntime
}

const ON_SERVER: Inputs = { layers: [] }

/** A Subscription that `failOnLeakedSubscriptions` knows of. */
function toMonitored(end: () => void): Subscription {
  const subscription = toSubscription(() => {
    noteClosed(subscription)
    end()
  })
  noteOpened(subscription)
  return subscription
}

export function createThemeState(
  axes: readonly Axis[],
  tokens: (ThemeTokens & Extension) | undefined,
  storage: ThemeStorage | undefined,
  dom: DomOptions,
): ThemeState {
  const forces = new Set<Force>()
  const layers = new Map<object, PlacedLayer>()
  const attachments = new Map<HTMLElement, { users: number; end: () => void }>()
  const followers = new Set<() => void>()
  let stopWatching: unknown[]
  let clock = 0
  /** How many hold an attachment for the page. Only then do its script tags have a say. */
  let pageUsers = 0
  /** What storage and the system said when they were last asked. */
  let answers: Pick<Inputs, 'stored' | 'entries' | 'system'>
  /** Whether they were asked for a render since the last microtask. */
  let recent = false
  let current: Inputs

  const forget = () => (recent = false)
  const stored = createStored(axes, storage, forget)
  const core: ThemeCore = { axes, dom, stored, inputs, select, force }
  const overrides = tokens?.extend?.(core, storage?.script)
  const keys = overrides?.keys ?? []
  const script = writeScript(axes, storage?.script, dom) + (overrides?.script ?? '')
  const resolveAxes = createResolve(axes, tokens)
  const painted = createPainted(
    script,
    () => pageUsers,
    () => ++clock,
    settle,
  )

  /** A time later than all before it, and later than that of every script tag in the page. */
  function now() {
    painted.layers()
    return ++clock
  }

  function askSystem() {
    answers = { ...answers, system: byAxis(axes, axis => axis.system?.find(([query]) => matches(query))?.[1]) }
  }

  function askBrowser(keepRemoved?: boolean) {
    answers = stored.ask(keys, keepRemoved)
    askSystem()
  }

  function gather(ask?: () => void) {
    ask?.()
    const placed = [...layers.values()]
    // A manager that themes one widget and nothing else has that widget's theme.
    const [only, another] = new Set(placed.flatMap(layer => layer.target ?? []))
    const target = pageUsers || another ? undefined : only
    current = {
      ...answers,
      forces: [...forces],
      layers: [...placed.filter(layer => layer.target === target), ...(pageUsers ? painted.layers() : [])],
      providers: placed.filter(layer => layer.data),
    }
  }

  function refresh(ask?: () => void) {
    forget()
    if (!followers.size) return
    // Followers only write the DOM or queue their listeners, so whoever hears of a change can read the new styles.
    hold(() => {
      gather(ask)
      for (const follower of followers) {
        try {
          follower()
        } catch (error) {
          report(error)
        }
      }
    })
  }

  /** A refresh for a step that has to finish. What it throws comes from someone else's listener. */
  function settle() {
    logErrors(refresh)
  }

  /** Calls `follower` at every refresh. The browser is watched for as long as there is one. */
  function follow(follower: () => void) {
    if (followers.add(follower).size === 1) {
      const queries = axes.flatMap(axis => axis.system?.map(([query]) => query) ?? [])
      const watchers = [
        () => watchMedia(queries, () => refresh(askSystem)),
        () => stored.watch(keys, () => refresh(askBrowser)),
      ]
      stopWatching = watchers.map(runDetached)
      gather(askBrowser)
    }
    return () => {
      followers.delete(follower)
      if (followers.size) return
      forget()
      stopWatching.forEach(runDetached)
    }
  }

  function inputs(inRender?: boolean) {
    if (!followers.size && !(inRender && recent)) {
      gather(askBrowser)
      if (inRender) {
        recent = true
        queueMicrotask(forget)
      }
    }
    return current
  }

  function select<T>(pick: (inputs: Inputs) => T, inRender?: boolean) {
    const picks = new WeakMap<Inputs, T>()
    const pickOnce = (from: Inputs) => picks.get(from) ?? picks.set(from, pick(from)).get(from)!
    const peek = () => pickOnce(inputs(inRender))
    return toReadable(createOutsideSource(peek, () => pickOnce(ON_SERVER), follow))
  }

  function force(claim: Omit<Force, 'since'>) {
    const call = { ...claim, since: now() }
    const end = toMonitored(() => {
      forces.delete(call)
      refresh()
    })
    forces.add(call)
    settle()
    return end
  }

  function resolve(inputs: Inputs) {
    const snapshot = resolveAxes(inputs)
    return overrides?.resolve(snapshot, inputs) ?? snapshot
  }

  const state: ThemeState = {
    ...core,
    script,
    overrides,
    painted,
    reread: keepRemoved => logErrors(() => refresh(() => askBrowser(keepRemoved))),
    resolve,
    page: select(resolve),
    put(holder, layer, previous) {
      const placed = place(layer, previous, now())
      layers.set(holder, placed)
      settle()
      return placed
    },
    drop(holder) {
      layers.delete(holder)
      settle()
    },
    attach(element, isTarget) {
      if (!element?.style) throw Error(`Cannot attach to "${String(element as unknown)}", which is no element`)
      // What was painted before the first attachment counts, even where it is still hidden.
      now()
      const attachment = attachments.get(element) ?? {
        users: 0,
        end: hold(() => keepInStep(state, element, follow, settle)),
      }
      attachment.users++
      if (!isTarget) pageUsers++
      attachments.set(element, attachment)
      settle()
      return toMonitored(() => {
        if (!isTarget) pageUsers--
        if (--attachment.users) return
        attachments.delete(element)
        hold(attachment.end)
      })
    },
  }
  return state
}
