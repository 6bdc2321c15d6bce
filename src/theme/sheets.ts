// A stylesheet applies even where React has hidden it, and a hidden provider must not style the page that shows.

import type { ThemeState } from './state.js'

/** The stylesheets that providers have put in the page, each with its manager. */
const sheets = /* @__PURE__ */ new Map<HTMLStyleElement, ThemeState>()

/** Call it when a provider has come or gone. A tag stays where it is, and so keeps its place in the cascade. */
export function updateSheets(): void {
  for (const [tag, state] of sheets) {
    if (state.inputs().providers![0]) tag.removeAttribute('media')
    else tag.media = 'not all'
  }
}

/**
 * Has a provider's stylesheet apply only while one of the manager's providers shows, until the returned function
 * is called. It looks for the tags once the commit is done, by when its providers have entered.
 */
export function governSheet(state: ThemeState, find: () => HTMLStyleElement[]): () => void {
  let tags: HTMLStyleElement[] | undefined
  queueMicrotask(() => {
    for (const tag of (tags ??= find())) sheets.set(tag, state)
    updateSheets()
  })
  return () => {
    for (const tag of (tags ??= [])) sheets.delete(tag)
  }
}
