import { isReactOwned } from '../document.js'
import { place, type Layer, type PlacedLayer } from '../precedence.js'

/**
 * The layers of script tags that no provider has taken over: a page that has not hydrated yet, or one
 * without React. Ignoring them would undo the first paint. Each lasts as long as its tag is in the page.
 */
export type Painted = Map<HTMLScriptElement, PlacedLayer>

const ATTRIBUTE = 'data-themebind'

/** Notes the tags of `script` that are new in the page. They need not have run: a router may skip one. */
export function findTags(painted: Painted, script: string, live: boolean, now: () => number): void {
  for (const tag of globalThis.document?.scripts ?? []) {
    const data = tag.getAttribute(ATTRIBUTE)
    // A stream delivers a page hidden, and shows it only if the user has not left meanwhile.
    if (!data || painted.has(tag) || tag.text !== script || (live && tag.closest('[hidden]'))) continue
    try {
      painted.set(tag, place({ depth: 0, ...(JSON.parse(data) as Partial<Layer>) }, undefined, now()))
    } catch {
      // The script ignores it too.
    }
  }
}

/** A copy paints ahead of its provider, but never leaves with it. */
function isInPage(tag: HTMLScriptElement): boolean {
  return tag.isConnected && !tag.hasAttribute(`${ATTRIBUTE}-copy`)
}

/**
 * Whether no provider will ever hydrate the tag. When React gives up on hydrating a document, it clears
 * `<head>` and `<body>` of all but their scripts and styles, and so of the comments that mark boundaries.
 */
export function isAbandoned(tag: HTMLScriptElement, { depth }: Layer): boolean {
  const parent = tag.parentNode!
  return (
    !isInPage(tag) ||
    (depth > 0 &&
      [document.head, document.body].includes(parent as HTMLElement) &&
      isReactOwned(parent) &&
      ![...parent.childNodes].some(node => node instanceof Comment))
  )
}

/** Ends the tag's layer, for scripts that run later too. */
export function release(painted: Painted, tag: HTMLScriptElement): void {
  painted.delete(tag)
  tag.removeAttribute(ATTRIBUTE)
}

/** The nodes whose children change when a tag is removed or moved, or a router swaps the head or the body. */
export function placesOfTags({ head, body, scripts }: Document): Node[] {
  const above = (node: Node | null): Node[] => (node ? [node, ...above(node.parentNode)] : [])
  const tags = [...scripts].filter(tag => tag.hasAttribute(ATTRIBUTE))
  return [head, body, ...tags].flatMap(above)
}

/** The layers that count now. One whose tag has just gone is kept a moment, for a provider of the same commit. */
export function paintedLayers(painted: Painted): PlacedLayer[] {
  return [...painted].flatMap(([tag, layer]) => {
    if (!tag.isConnected) queueMicrotask(() => painted.delete(tag))
    return isInPage(tag) ? layer : []
  })
}
