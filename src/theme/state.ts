import {
  createOutsideSource,
  hold,
  isObserved,
  isolate,
  notify,
  orEnd,
  subscribe,
  toSubscription,
  type Source,
  type Subscription,
} from '../graph/index.js'
import { createAttachment, type Attachment, type DomOptions } from './attachment.js'
import type { Axis } from './axes.js'
import { inBrowser, matches, watchMedia } from './environment.js'
import { writeScript, type ThemeScriptElement } from './first-paint/script.js'
import { createResolve, type Layer, type Snapshot, type Surroundings } from './snapshot.js'
import { announceWrite, watchStorage, withMemory, type ThemeStorage } from '../storage/index.js'
import type { Choice, ThemeTokens } from './types.js'

/** Layers by whoever holds them, oldest first. */
export type Layers = ReadonlyMap<object, Layer>

/** The working parts of a ThemeManager, which the other entry points share. */
export interface ThemeState {
  axes: readonly Axis[]
  dom: DomOptions
  script: string
  source: Source<Snapshot>
  /** Brings the state up to date, and returns something that differs whenever a `view` may. */
  revision(): object
  /** The snapshot under a provider's layers, a scope, and choices that are not stored yet. */
  view(own?: Layers, scope?: Choice, unsaved?: Choice): Snapshot
  serverView: (own?: Layers, scope?: Choice) => Snapshot
  /** Stores a preference for the axes in `choice`, or removes them all. */
  store(choice?: Choice): void
  /** Makes `layer` the latest, or takes the holder's layer away. */
  setLayer(holder: object, layer?: Layer): void
  attach(element: HTMLElement): Subscription
}

export function createThemeState(
  axes: readonly Axis[],
  tokens: ThemeTokens | undefined,
  storage: ThemeStorage | undefined,
  dom: DomOptions,
): ThemeState {
  const resolve = createResolve(axes, tokens)
  const script = writeScript(axes, storage?.script, dom.colorScheme, dom.themeColor)
  const saved = withMemory(storage)
  const keys = axes.map(axis => axis.key)
  const layers = new Map<object, Layer>()
  const attachments = new Set<Attachment>()
  let surroundings: Surroundings
  /** The layers of scripts whose providers have not hydrated yet. Ignoring them would undo the first paint. */
  let painted: Layer[] = []
  let snapshot: Snapshot

  function view(own?: Layers, scope?: Choice, unsaved?: Choice) {
    const all = new Map(layers)
    own?.forEach((layer, holder) => {
      if (all.get(holder) !== layer) all.delete(holder)
      all.set(holder, layer)
    })
    const stored = axes.map(({ name }, at) =>
      unsaved && Object.hasOwn(unsaved, name) ? unsaved[name] : surroundings.stored[at],
    )
    return resolve({ ...surroundings, stored }, [...painted, ...all.values()], scope, !inBrowser())
  }

  function poll() {
    surroundings = {
      // A user's storage may read stores. They are no dependency of whoever reads the theme.
      stored: isolate(() => axes.map(axis => saved.read(axis.key))),
      system: axes.map(axis => axis.system?.find(([query]) => matches(query))?.[1]),
    }
    const tags: ThemeScriptElement[] = attachments.size ? [...document.scripts] : []
    painted = tags.flatMap(tag => (tag.themebind && tag.text === script ? tag.themebind : []))
    return (snapshot = view())
  }

  /** The DOM goes first, so that whoever hears of the change can read the new styles. */
  function refresh() {
    poll()
    const nonce = [...layers.values()].find(layer => layer.nonce)?.nonce
    for (const attachment of attachments) attachment.write(snapshot, nonce)
    notify(source)
  }

  const serverView = (own?: Layers, scope?: Choice) => resolve(undefined, [...(own?.values() ?? [])], scope)

  const source = createOutsideSource(
    watched => (watched ? snapshot : poll()),
    () => serverView(),
    () => {
      const queries = axes.flatMap(axis => axis.system?.map(([query]) => query) ?? [])
      const stopMedia = watchMedia(queries, refresh)
      const stopStorage = watchStorage(storage, keys, refresh)
      return () => {
        stopMedia()
        stopStorage()
      }
    },
  )

  return {
    axes,
    dom,
    script,
    source,
    view,
    serverView,
    revision() {
      source.peek()
      return surroundings
    },
    store(choice) {
      hold(() => {
        for (const { name, key } of axes) if (!choice || Object.hasOwn(choice, name)) saved.write(key, choice?.[name])
        // This reaches `refresh` while observed, and any other manager that shares the entries.
        announceWrite(keys)
      })
    },
    setLayer(holder, layer) {
      layers.delete(holder)
      if (layer) layers.set(holder, layer)
      if (isObserved(source)) refresh()
    },
    attach(element) {
      const attachment = createAttachment(element, axes, dom, refresh)
      const unobserve = subscribe(source, () => {})
      const end = toSubscription(() => {
        attachments.delete(attachment)
        attachment.end()
        unobserve()
      })
      attachments.add(attachment)
      return orEnd(end, refresh)
    },
  }
}
