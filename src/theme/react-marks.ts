// All that this package guesses about React from the marks that it leaves. None of them is
// documented, so test/theme/react-marks.test.tsx asks each question of the real React.

/** Whether React has rendered or hydrated the node. */
export function isReactOwned(node: Node): boolean {
  return Object.keys(node).some(key => key.startsWith('__react'))
}

/**
 * Whether React has given up on hydrating the tag's document. It then clears `<head>` and `<body>` of all
 * but their scripts and styles, and so of the comments that mark boundaries.
 */
export function isLeftOver(tag: Element): boolean {
  const parent = tag.parentNode!
  return (
    [document.head, document.body].includes(parent as HTMLElement) &&
    isReactOwned(parent) &&
    ![...parent.childNodes].some(node => node instanceof Comment)
  )
}

/** A stream delivers a part of the page hidden, and shows it only if the user has not left meanwhile. */
export function isUndelivered(tag: Element): boolean {
  return !!tag.closest('[hidden]')
}

/** Whether the stream has yet to fill a Suspense boundary. */
export function isStreaming(): boolean {
  return !!document.querySelector('template[id^="B:"]')
}

interface Fiber {
  return: Fiber | null
  elementType: unknown
  stateNode: { _visibility?: number } | null
}

/**
 * Whether an Activity hides this element, or this instance of a class component. It is so from the moment that React
 * ends the layout effects there, which it also does for a Suspense fallback, and with no other sign of the difference.
 */
export function isInHiddenActivity(rendered: object): boolean {
  let fiber = Object.entries(rendered).find(([key]) => /^_+react(Fiber|Internals)/.test(key))?.[1] as Fiber | null
  // The only child of an Activity has a bit that is set while it shows.
  for (; fiber; fiber = fiber.return)
    if (fiber.return?.elementType === Symbol.for('react.activity') && !((fiber.stateNode?._visibility ?? 1) & 1))
      return true
  return false
}
