// A browser consults each stylesheet for every element, so a page with many scopes would pay for their number squared.

const BATCH_SIZE = 50

interface Batch {
  tags: Set<HTMLStyleElement>
  sheet?: CSSStyleSheet
}

/** For each document or shadow root, the batch that is not full yet. */
const filling = /* @__PURE__ */ new WeakMap<Node, Batch>()

/**
 * Lets one constructed sheet stand in for a scope's tag and many others, until the returned function is called. The tag
 * keeps its text, and applies again by itself once it is copied, or moved to another document.
 */
export function joinBatch(tag: HTMLStyleElement): () => void {
  const root = tag.getRootNode() as Document | ShadowRoot
  const page = tag.ownerDocument.defaultView
  const batch = filling.get(root) ?? { tags: new Set() }
  filling.set(root, batch)
  if (batch.tags.add(tag).size === BATCH_SIZE && root.adoptedStyleSheets && page) {
    filling.delete(root)
    batch.sheet = new page.CSSStyleSheet()
    batch.sheet.replaceSync([...batch.tags].map(each => each.textContent).join(''))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, batch.sheet]
    for (const each of batch.tags) each.disabled = true
  }
  return () => {
    batch.tags.delete(tag)
    tag.disabled = false
    if (batch.sheet && !batch.tags.size)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter(other => other !== batch.sheet)
  }
}
