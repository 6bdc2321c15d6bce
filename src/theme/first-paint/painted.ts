import { place, type Layer, type PlacedLayer } from '../precedence.js'
import { isLeftOver, isReactOwned, isUndelivered } from '../react-marks.js'
import { gistOf } from './same-script.js'

/**
 * The layers of script tags that no provider has taken over: a page that has not hydrated yet, or one
 * without React. Ignoring them would undo the first paint. Each lasts as long as its tag is in the page.
 */
export interface Painted {
  /** Notes the tags that are new in the page, and gives the layers that count now. */
  layers(): PlacedLayer[]
  /**
   * Ends and gives the layer that was painted for a provider: by its own tag, or by one that React threw
   * away. The caller puts the provider's layer in its place at once.
   */
  takeOver(layer: Layer, tag: HTMLScriptElement | null): PlacedLayer | undefined
  /** Ends the layers of tags that will never be taken over. `hidden` is that of a provider which mounted out of sight. */
  sweep(hidden?: Layer): void
}

const ATTRIBUTE = 'data-themebind'

/** A copy paints ahead of its provider, but never leaves with it. */
function isInPage(tag: HTMLScriptElement): boolean {
  return tag.isConnected && !tag.hasAttribute(`${ATTRIBUTE}-copy`)
}

/** Whether no provider will ever hydrate the tag. */
function isAbandoned(tag: HTMLScriptElement, { depth }: Layer): boolean {
  return !isInPage(tag) || (depth > 0 && isLeftOver(tag))
}

/** Until the manager is attached, a hidden tag counts too: that has painted the page, and nothing has undone it. */
export function createPainted(
  script: string,
  isAttached: () => unknown,
  now: () => number,
  changed: () => void,
): Painted {
  const painted = new Map<HTMLScriptElement, PlacedLayer>()

  /** A tag need not have run: a router may skip one. */
  function findTags() {
    for (const tag of globalThis.document?.scripts ?? []) {
      const data = tag.getAttribute(ATTRIBUTE)
      if (!data || painted.has(tag) || gistOf(tag.text) !== gistOf(script) || (isAttached() && isUndelivered(tag)))
        continue
      try {
        painted.set(tag, place({ depth: 0, ...(JSON.parse(data) as Partial<Layer>) }, undefined, now()))
      } catch {
        // The script ignores it too.
      }
    }
  }

  function findTwin(layer: Layer, test: typeof isAbandoned) {
    return [...painted].find(([tag, other]) => tag.getAttribute(ATTRIBUTE) === layer.data && test(tag, other))?.[0]
  }

  /** Ends the tag's layer, for scripts that run later too. */
  function release(tag: HTMLScriptElement) {
    painted.delete(tag)
    tag.removeAttribute(ATTRIBUTE)
  }

  return {
    layers() {
      findTags()
      return [...painted].flatMap(([tag, layer]) => {
        // One whose tag has just gone is kept a moment, for a provider of the same commit.
        if (!tag.isConnected) queueMicrotask(() => painted.delete(tag))
        return isInPage(tag) ? layer : []
      })
    },
    takeOver(layer, tag) {
      findTags()
      const twin = tag && painted.has(tag) ? tag : findTwin(layer, isAbandoned)
      const previous = twin && painted.get(twin)
      for (const each of [twin, tag]) if (each) release(each)
      return previous
    },
    sweep(hidden) {
      // React gives a provider that hydrated in a hidden Activity no ref to its tag.
      const twin = hidden && findTwin(hidden, isReactOwned)
      const ended = [...painted].filter(([tag, layer]) => tag === twin || isAbandoned(tag, layer))
      for (const [tag] of ended) release(tag)
      if (ended.length) changed()
    },
  }
}

/** The nodes whose children change when a tag is removed or moved, or a router swaps the head or the body. */
export function placesOfTags({ head, body, scripts }: Document): Node[] {
  const above = (node: Node | null): Node[] => (node ? [node, ...above(node.parentNode)] : [])
  const tags = [...scripts].filter(tag => tag.hasAttribute(ATTRIBUTE))
  return [head, body, ...tags].flatMap(above)
}
