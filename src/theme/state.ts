import {
  createOutsideSource,
  hold,
  isObserved,
  isolate,
  notify,
  report,
  toReadable,
  type Source,
} from '../graph/index.js'
import { announceWrite, watchStorage, withMemory, type ThemeStorage } from '../storage/index.js'
import type { Attachment, DomOptions } from './attachment.js'
import { toCurrent, type Axis } from './axes.js'
import { matches, watchMedia } from './environment.js'
import { findTags, paintedLayers, type Painted } from './first-paint/painted.js'
import { writeScript } from './first-paint/script.js'
import type { OverridesRuntime } from './overrides/types.js'
import type { Force, Inputs, PlacedLayer } from './precedence.js'
import { createResolve, type Snapshot } from './snapshot.js'
import type { Choice, ThemeTokens } from './types.js'

/** The working parts of a ThemeManager, which the other entry points share. Call `refresh` after changing one. */
export interface ThemeState {
  axes: readonly Axis[]
  dom: DomOptions
  script: string
  /** The entries of the storage that it watches. */
  keys: string[]
  /** Set where tokens are open. */
  overrides?: OverridesRuntime
  source: Source<Snapshot>
  forces: Set<Force>
  /** The layers of the mounted providers, by whoever holds them. */
  providers: Map<object, PlacedLayer>
  painted: Painted
  attachments: Map<HTMLElement, Attachment>
  /** A time later than all before it, and later than that of every script tag in the page. */
  now(): number
  /** The page's inputs: the same object until one may have changed. */
  inputs(): Inputs
  resolve: (inputs: Inputs) => Snapshot
  /** Works out the theme again. Storage and the system are asked only with `reread`. */
  refresh: (reread?: boolean) => void
  /** Calls `listener` at every refresh, before the manager's own listeners. */
  follow(listener: () => void): () => void
  /** Stores a preference for the axes in `choice`, or removes them all. `unseen` hides it until the next call. */
  store(choice?: Choice, unseen?: boolean): void
}

/** Tokens that are open to overrides have this. It may replace the state's `script` and `resolve`. */
export interface Extension {
  extend?: (state: ThemeState, storage: ThemeStorage | undefined) => void
}

export function createThemeState(
  axes: readonly Axis[],
  tokens: (ThemeTokens & Extension) | undefined,
  storage: ThemeStorage | undefined,
  dom: DomOptions,
): ThemeState {
  const saved = withMemory(storage)
  const keys = axes.map(axis => axis.key)
  const forces = new Set<Force>()
  const providers = new Map<object, PlacedLayer>()
  const painted: Painted = new Map()
  const attachments = new Map<HTMLElement, Attachment>()
  const followers = new Set<() => void>()
  let clock = 0
  let stored: Partial<Choice>
  let system: Partial<Choice>
  let storedUnseen: boolean | undefined
  /** Whether the browser was asked since the last microtask, which is good enough for one render. */
  let recent = false
  let inputs: Inputs
  let snapshot: Snapshot
  let serverSnapshot: Snapshot | undefined

  const byAxis = (read: (axis: Axis) => string | undefined) =>
    Object.fromEntries(axes.map(axis => [axis.name, read(axis)]))
  const findNewTags = () => findTags(painted, state.script, attachments.size > 0, () => ++clock)

  function readSystem() {
    system = byAxis(axis => axis.system?.find(([query]) => matches(query))?.[1])
  }

  function compute(reread: boolean | undefined) {
    if (reread) {
      // A user's storage may read stores. They are no dependency of whoever reads the theme.
      if (!storedUnseen) stored = isolate(() => byAxis(axis => toCurrent(axis, saved.read(axis.key))))
      readSystem()
    }
    const layers = [...providers.values()]
    if (attachments.size) {
      findNewTags()
      layers.push(...paintedLayers(painted))
    }
    return (snapshot = state.resolve((inputs = { forces: [...forces], layers, stored, system })))
  }

  function refresh(reread?: boolean) {
    recent = false
    if (!isObserved(source)) return
    hold(() => {
      compute(reread)
      // The DOM goes first, so that whoever hears of the change can read the new styles.
      for (const follower of followers) {
        try {
          follower()
        } catch (error) {
          report(error)
        }
      }
      notify(source)
    })
  }

  const source = createOutsideSource(
    watched => (watched ? snapshot : compute(true)),
    () => (serverSnapshot ??= state.resolve({ layers: [] })),
    () => {
      const queries = axes.flatMap(axis => axis.system?.map(([query]) => query) ?? [])
      const stopMedia = watchMedia(queries, () => {
        readSystem()
        refresh()
      })
      const stopStorage = watchStorage(storage, keys, () => refresh(true))
      return () => {
        recent = false
        stopMedia()
        stopStorage()
      }
    },
  )

  const state: ThemeState = {
    axes,
    dom,
    script: writeScript(axes, storage?.script, dom),
    keys,
    source,
    forces,
    providers,
    painted,
    attachments,
    resolve: createResolve(axes, tokens),
    refresh,
    now() {
      findNewTags()
      return ++clock
    },
    inputs() {
      if (!recent) {
        source.peek()
        recent = true
        queueMicrotask(() => (recent = false))
      }
      return inputs
    },
    follow(listener) {
      const unobserve = toReadable(source).subscribe(() => {})
      followers.add(listener)
      return () => {
        followers.delete(listener)
        unobserve()
      }
    },
    store(choice, unseen) {
      hold(() => {
        recent = false
        storedUnseen = unseen
        for (const { name, key } of axes) if (!choice || Object.hasOwn(choice, name)) saved.write(key, choice?.[name])
        // This reaches `refresh` while observed, and any other manager that shares the entries.
        if (!unseen) announceWrite(keys)
      })
    },
  }
  tokens?.extend?.(state, storage)
  return state
}
