import { inBrowser } from '../storage/in-browser.js'
import { isReactOwned } from './react-marks.js'

/** Two scripts that both insist on an attribute would never let the page paint, so one gives way. */
const MAX_RESTORES_PER_TASK = 50

export function classesOf(text = ''): string[] {
  return text.match(/[^ \t\n\f\r]+/g) ?? []
}

/**
 * Sets each attribute to `text`, or removes it. For `class`, it touches only the classes in `text`
 * and `others`. Nothing is written that is already there.
 */
export function writeAttributes(
  element: Element,
  attributes: readonly string[],
  text: string | undefined,
  others: readonly string[],
): void {
  for (const name of attributes) {
    if (name === 'class') {
      const wanted = classesOf(text)
      for (const item of [...others.flatMap(classesOf), ...wanted])
        element.classList.toggle(item, wanted.includes(item))
    } else if (text === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== text) element.setAttribute(name, text)
  }
}

export function writeColorScheme({ style }: HTMLElement, scheme = ''): void {
  if (style.colorScheme !== scheme) style.colorScheme = scheme
}

const themeColorTags = (page: Document) => [...page.querySelectorAll<HTMLMetaElement>('meta[name=theme-color]')]

/** Sets every theme-color tag. Without a colour, each gets back the content that its owner last gave it. */
export function writeThemeColor(page: Document, color: string | undefined): void {
  if (color && !themeColorTags(page).length) page.head.appendChild(page.createElement('meta')).name = 'theme-color'
  for (const meta of themeColorTags(page)) {
    const { dataset, content } = meta
    if (dataset.shown !== content) dataset.original = content
    dataset.shown = color ?? dataset.original!
    if (dataset.shown !== content) meta.content = dataset.shown
  }
}

/**
 * Removes a theme-color tag that another has come to replace: one that `writeThemeColor` made, or one
 * that React rendered on the server, and added again because its content no longer matched.
 */
export function dropSpareThemeColors(page: Document): void {
  const tags = themeColorTags(page)
  for (const meta of tags) {
    const { original } = meta.dataset
    const replaces = (other: HTMLMetaElement) =>
      other !== meta && other.isConnected && other.media === meta.media && (original === '' || isReactOwned(other))
    if (!isReactOwned(meta) && tags.some(replaces)) meta.remove()
  }
}

/** Turns transitions off in a document or shadow root, until the styles of a switch, and of the render after it, have been applied. */
export function muteTransitions(element: Element, root: Document | ShadowRoot, nonce: string | undefined): void {
  const css = '*,*::before,*::after{transition:none!important}'
  const page = element.ownerDocument
  let unmute: () => void
  // The document of a frame that was removed has no window.
  if (root.adoptedStyleSheets && page.defaultView) {
    // Unlike a tag, a constructed sheet is allowed by any Content-Security-Policy.
    const sheet = new page.defaultView.CSSStyleSheet()
    sheet.replaceSync(css)
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
    unmute = () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter(other => other !== sheet))
  } else {
    const style = page.createElement('style')
    if (nonce) style.setAttribute('nonce', nonce)
    style.textContent = css
    ;(root === page ? page.head : root).append(style)
    unmute = () => style.remove()
  }
  setTimeout(() => {
    element.getBoundingClientRect()
    unmute()
  })
}

/**
 * Calls `restore`, before the next paint, when something changes one of the element's attributes. If that had something
 * to undo, the change may be the work of a toggle that has also stored its choice, so `adopt` is called. A toggle that
 * removes the entry sets a value all the same, unlike a router that strips the element after the app has cleared storage.
 */
export function guard(
  element: Element,
  restore: () => boolean,
  adopt: (keepRemoved: boolean) => void,
): MutationObserver {
  let restores = 0
  const observer = new window.MutationObserver(records => {
    const set = records.some(({ attributeName: name }) => name !== 'style' && element.hasAttribute(name!))
    // A test runner empties the page as it takes the window away.
    if (inBrowser() && restores < MAX_RESTORES_PER_TASK && restore()) {
      if (!restores++) setTimeout(() => (restores = 0))
      adopt(!set)
    }
  })
  observer.observe(element, { attributes: true })
  return observer
}
