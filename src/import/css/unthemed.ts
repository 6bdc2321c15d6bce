import type { Attribute } from '../draft.js'
import { schemeNamed } from '../words.js'
import { contentOf, type Block } from './blocks.js'
import { keyOf, type Mark, type Selector } from './selectors.js'

/**
 * `:root:not([data-theme])` and `[data-theme=auto]` are for a page on which no theme is set, and a manager always
 * sets one. Where the files name the theme that such a rule shows, the rule is idle. Otherwise it is that theme.
 * The same goes for daisyUI's checkbox, which a manager never ticks.
 */
export function settleUnthemed(blocks: Block[]): Block[] {
  const hasAbsent = blocks.some(block => block.selectors.some(selector => selector.absent.length))
  const named = new Map<string, Mark>()
  const contents = new Set<string>()
  for (const block of blocks) {
    const marks = block.selectors.flatMap(selector => (selector.foreign ? [] : selector.marks))
    for (const mark of marks) if (!mark.isChecked) named.set(keyOf(mark), mark)
    if (!hasAbsent || !block.variables.length) continue
    for (const attribute of new Set(marks.map(mark => mark.attribute))) contents.add(`${attribute} ${contentOf(block)}`)
  }
  const valuesOf = (attribute: Attribute) =>
    [...named.values()].filter(
      mark => mark.attribute === attribute && (attribute !== 'class' || schemeNamed(mark.text)),
    )

  function settle(selector: Selector, block: Block): Selector {
    const isNamed = (attribute: Attribute) =>
      contents.has(`${attribute} ${contentOf(block)}`) ||
      valuesOf(attribute).some(mark => schemeNamed(mark.text) === (block.media ?? 'light'))
    const isUnticked = selector.marks.some(mark => mark.isChecked && named.has(keyOf(mark)))
    if (isUnticked || selector.absent.some(isNamed)) return { ...selector, isIdle: true }
    return { ...selector, without: [...selector.without, ...selector.absent.flatMap(valuesOf)] }
  }
  return blocks.map(block => ({ ...block, selectors: block.selectors.map(selector => settle(selector, block)) }))
}
