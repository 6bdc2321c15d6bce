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

/** Turns transitions off until the styles of a switch, and of the render after it, have been applied. */
export function muteTransitions(element: Element, nonce: string | undefined): void {
  const css = '*,*::before,*::after{transition:none!important}'
  const page = element.ownerDocument
  for (const root of [page, element.shadowRoot]) {
    let unmute: () => void
    if (root?.adoptedStyleSheets) {
      // Unlike a tag, a constructed sheet is allowed by any Content-Security-Policy.
      const sheet = new page.defaultView!.CSSStyleSheet()
      sheet.replaceSync(css)
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
      unmute = () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter(other => other !== sheet))
    } else if (root) {
      const style = page.createElement('style')
      if (nonce) style.setAttribute('nonce', nonce)
      style.textContent = css
      ;(root === page ? page.head : root).append(style)
      unmute = () => style.remove()
    } else continue
    setTimeout(() => {
      element.getBoundingClientRect()
      unmute()
    })
  }
}

/**
 * Calls `restore`, before the next paint, when something changes one of the element's attributes.
 * It may return false for "there was nothing to undo", which then does not count towards giving way.
 */
export function guard(element: Element, attributes: readonly string[], restore: () => unknown): MutationObserver {
  let restores = 0
  const observer = new window.MutationObserver(() => {
    if (restores < MAX_RESTORES_PER_TASK && restore() !== false && !restores++) setTimeout(() => (restores = 0))
  })
  observer.observe(element, { attributeFilter: [...attributes, 'style'] })
  return observer
}
