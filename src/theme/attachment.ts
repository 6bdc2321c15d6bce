import { lastGiven, textOf } from './axes.js'
import {
  dropSpareThemeColors,
  guard,
  muteTransitions,
  writeAttributes,
  writeColorScheme,
  writeThemeColor,
} from './document.js'
import { logErrors } from './fault.js'
import { placesOfTags } from './first-paint/painted.js'
import type { ThemeState } from './state.js'

/** Which of its optional jobs a manager does in the DOM. */
export interface DomOptions {
  colorScheme: boolean
  themeColor: boolean
  disableTransitions: boolean
}

/** One element that is kept in step, for however many asked for that. */
export interface Attachment {
  users: number
  end: () => void
}

/** `follow` has the element written at each refresh of the state, and `refresh` asks for one. */
export function createAttachment(
  state: ThemeState,
  element: HTMLElement,
  follow: (write: () => void) => () => void,
  refresh: () => void,
): Attachment {
  const { axes, dom } = state
  const page = element.ownerDocument
  const themeColor = dom.themeColor && element === page.documentElement
  const attributes = axes.flatMap(axis => axis.attributes)
  let wrote = false
  const observer = guard(element, attributes, () => {
    logErrors(refresh)
    return wrote
  })
  const watched = { childList: true, attributeFilter: [...attributes, 'style', 'content'] }
  let shown: object | undefined

  const unfollow = follow(() => {
    const inputs = state.inputs()
    const { resolved } = state.resolve(inputs)
    if (dom.disableTransitions && shown !== resolved)
      muteTransitions(element, inputs.layers.find(layer => layer.nonce)?.nonce)
    shown = resolved
    for (const axis of axes) writeAttributes(element, axis.attributes, textOf(axis, resolved), axis.texts)
    if (dom.colorScheme) writeColorScheme(element, lastGiven(axes, resolved, 'schemes'))
    state.overrides?.write(element, inputs)
    if (themeColor) {
      dropSpareThemeColors(page)
      writeThemeColor(page, lastGiven(axes, resolved, 'colors'))
    }
    // Routers replace tags as they navigate, and React rewrites its own theme-color.
    for (const node of placesOfTags(page))
      observer.observe(node, { ...watched, subtree: themeColor && node === page.head })
    wrote = observer.takeRecords().length > 0
  })

  return {
    users: 0,
    end() {
      observer.disconnect()
      unfollow()
    },
  }
}
