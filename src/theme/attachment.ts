import { toSubscription, type Subscription } from '../graph/index.js'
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
  end(): void
}

function createAttachment(state: ThemeState, element: HTMLElement): Attachment {
  const { axes, dom } = state
  const page = element.ownerDocument
  const themeColor = dom.themeColor && element === page.documentElement
  const attributes = axes.flatMap(axis => axis.attributes)
  let wrote = false
  const observer = guard(element, attributes, () => {
    logErrors(state.refresh)
    return wrote
  })
  const watched = { childList: true, attributeFilter: [...attributes, 'style', 'content'] }
  let shown: object | undefined

  const unfollow = state.follow(() => {
    const { resolved } = state.source.peek()
    if (dom.disableTransitions && shown !== resolved)
      muteTransitions(element, state.inputs().layers.find(layer => layer.nonce)?.nonce)
    shown = resolved
    for (const axis of axes) writeAttributes(element, axis.attributes, textOf(axis, resolved), axis.texts)
    if (dom.colorScheme) writeColorScheme(element, lastGiven(axes, resolved, 'schemes'))
    state.overrides?.write(element)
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

/** Keeps the element in step with the manager, and restores what something else undoes. */
export function attach(state: ThemeState, element: HTMLElement): Subscription {
  if (!element?.style) throw Error(`Cannot attach to "${String(element as unknown)}", which is no element`)
  // What was painted before the first attachment counts, even where it is still hidden.
  state.now()
  const attachment = state.attachments.get(element) ?? createAttachment(state, element)
  attachment.users++
  state.attachments.set(element, attachment)
  logErrors(state.refresh)
  return toSubscription(() => {
    if (--attachment.users) return
    state.attachments.delete(element)
    attachment.end()
  })
}
