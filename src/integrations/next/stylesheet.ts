import { createElement, type ReactElement } from 'react'
import { governSheet } from '../../theme/sheets.js'
import { stateOf } from '../../theme/theme-manager.js'

interface Styled {
  readonly css: string
}

/** On a served stylesheet that no provider has taken over, the id of the provider that sent it. */
const SENDER = 'data-themebind-sheet'

/** An element that has left the page is kept: its nonce is the document's, which a later provider's is not. */
const sheets = /* @__PURE__ */ new WeakMap<Styled, { element: HTMLStyleElement; holders: number; letGo?: () => void }>()

export function servedStylesheet({ css }: Styled, id: string, nonce: string | undefined): ReactElement {
  return createElement('style', { [SENDER]: id, nonce, dangerouslySetInnerHTML: { __html: css } })
}

function takeServed(manager: Styled, id: string): HTMLStyleElement | undefined {
  const served = [...document.querySelectorAll<HTMLStyleElement>(`style[${SENDER}]`)]
  // The id spares hydration the cost of `css`. An error page is rendered anew, with other ids.
  const element =
    served.find(style => style.getAttribute(SENDER) === id) ?? served.find(style => style.textContent === manager.css)
  element?.removeAttribute(SENDER)
  return element
}

function createStylesheet({ css }: Styled, nonce: string | undefined): HTMLStyleElement {
  const element = document.createElement('style')
  if (nonce) element.setAttribute('nonce', nonce)
  element.textContent = css
  return element
}

/** Keeps the manager's stylesheet in the document, once, until all who hold it have called the returned function. */
export function holdStylesheet(manager: Styled, id: string, nonce: string | undefined): () => void {
  const known = sheets.get(manager)
  const sheet = known?.holders
    ? known
    : { element: takeServed(manager, id) ?? known?.element ?? createStylesheet(manager, nonce), holders: 0 }
  sheets.set(manager, sheet)
  if (!sheet.holders++) sheet.letGo = governSheet(stateOf(manager), () => [sheet.element])
  if (!sheet.element.isConnected) document.head.append(sheet.element)
  return () => {
    if (--sheet.holders) return
    sheet.letGo!()
    sheet.element.remove()
    sheet.element.removeAttribute('media')
  }
}
