import { lastGiven, textOf, type Axis } from './axes.js'
import { guard, muteTransitions, writeAttributes, writeColorScheme, writeThemeColor } from './document.js'
import type { Snapshot } from './snapshot.js'

/** Which of its optional jobs a manager does in the DOM. */
export interface DomOptions {
  colorScheme: boolean
  themeColor: boolean
  disableTransitions: boolean
}

export interface Attachment {
  write(snapshot: Snapshot, nonce: string | undefined): void
  end(): void
}

/** Writes snapshots to an element, and calls `disturbed` when something else undoes that. */
export function createAttachment(
  element: HTMLElement,
  axes: readonly Axis[],
  options: DomOptions,
  disturbed: () => void,
): Attachment {
  const page = element.ownerDocument
  const themeColor = options.themeColor && element === page.documentElement
  const observer = guard(
    element,
    axes.flatMap(axis => axis.attributes),
    disturbed,
  )
  // Routers replace the tags in the head as they navigate.
  if (themeColor) observer.observe(page.head, { childList: true })
  let shown: object | undefined

  return {
    write({ resolved, colorScheme }, nonce) {
      if (options.disableTransitions && shown !== resolved) muteTransitions(element, nonce)
      shown = resolved
      for (const axis of axes) writeAttributes(element, axis.attributes, textOf(axis, resolved), axis.texts)
      if (options.colorScheme) writeColorScheme(element, colorScheme)
      if (themeColor) writeThemeColor(page, lastGiven(axes, resolved, 'colors'))
      observer.takeRecords()
    },
    end: () => observer.disconnect(),
  }
}
