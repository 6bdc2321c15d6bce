import { lastGiven, textOf } from './axes.js'
import {
  dropSpareThemeColors,
  guard,
  muteTransitions,
  writeAttributes,
  writeColorScheme,
  writeThemeColor,
} from './document.js'
import { placesOfTags } from './first-paint/painted.js'
import { layersOn } from './precedence.js'
import { blankClass } from './props.js'
import type { ThemeState } from './state.js'

/** How a manager works in the DOM. */
export interface DomOptions {
  colorScheme: boolean
  themeColor: boolean
  disableTransitions: boolean
  /** The cascade layer of its stylesheets. */
  layer: string | undefined
}

/**
 * Keeps one element in step, until the returned function is called. `follow` has it written at each
 * refresh of the state, and `refresh` asks for one.
 */
export function keepInStep(
  state: ThemeState,
  element: HTMLElement,
  follow: (write: () => void) => () => void,
  refresh: () => void,
): () => void {
  const { axes, dom } = state
  const page = element.ownerDocument
  const themeColor = dom.themeColor && element === page.documentElement
  // An HTML element has its attributes in lower case, however they were spelt.
  const attributeFilter = [...axes.flatMap(axis => axis.attributes), 'style', 'content'].map(name => name.toLowerCase())
  let wrote = false
  let shown: object | undefined

  function restore() {
    refresh()
    return wrote
  }
  const observer = guard(element, restore, state.reread)

  const unfollow = follow(() => {
    const ofPage = state.inputs()
    const layers = layersOn(element, ofPage)
    const isTarget = layers[0]
    const inputs = isTarget ? { ...ofPage, layers } : ofPage
    const { resolved } = state.resolve(inputs)
    if (dom.disableTransitions && shown !== resolved)
      for (const root of isTarget
        ? [element.shadowRoot ?? (element.getRootNode() as ShadowRoot)]
        : [page, element.shadowRoot])
        if (root) muteTransitions(element, root, inputs.layers.find(layer => layer.nonce)?.nonce)
    shown = resolved
    for (const axis of axes) {
      const text = textOf(axis, resolved)!
      writeAttributes(element, axis.attributes, text, axis.texts)
      if (isTarget && axis.attributes.includes('class')) element.classList.toggle(blankClass(axis), !text.trim())
    }
    if (dom.colorScheme) writeColorScheme(element, lastGiven(axes, resolved, 'schemes'))
    state.overrides?.write(element, inputs)
    if (themeColor) {
      dropSpareThemeColors(page)
      writeThemeColor(page, lastGiven(axes, resolved, 'colors'))
    }
    // Routers replace tags as they navigate, and React rewrites its own theme-color.
    for (const node of placesOfTags(page))
      observer.observe(node, { childList: true, attributeFilter, subtree: themeColor && node === page.head })
    wrote = observer.takeRecords().length > 0
  })

  return () => {
    observer.disconnect()
    unfollow()
  }
}
