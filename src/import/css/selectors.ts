import parser from 'postcss-selector-parser'
import type { Attribute } from '../draft.js'

/** A class, or the value of a data attribute, that may stand for a theme. */
export interface Mark {
  attribute: Attribute
  text: string
}

/** A selector made of nothing but the root and marks. With no marks, it is the root. */
export interface Selector {
  marks: Mark[]
  /** Marks under `:not()`. */
  without: Mark[]
  /** Whether it selects `:root`, `html` or `body` itself. */
  isOnRoot: boolean
  specificity: number
}

export const ROOT: Selector = { marks: [], without: [], isOnRoot: true, specificity: 100 }

const NEUTRAL: Selector = { marks: [], without: [], isOnRoot: false, specificity: 0 }

/** Real selectors come to a handful of alternatives. Nested lists could come to millions. */
const MOST_ALTERNATIVES = 1000

function join(some: Selector[], others: Selector[]): Selector[] {
  if (some.length * others.length > MOST_ALTERNATIVES) return []
  return some.flatMap(a =>
    others.map(b => ({
      marks: [...a.marks, ...b.marks],
      without: [...a.without, ...b.without],
      isOnRoot: a.isOnRoot || b.isOnRoot,
      specificity: a.specificity + b.specificity,
    })),
  )
}

function marked(attribute: Attribute, text: string): Selector[] {
  // A theme of this name is left to the media query around it.
  const marks = /^(system|auto)$/.test(text) ? [] : [{ attribute, text }]
  return [{ ...NEUTRAL, marks, specificity: 100 }]
}

function readAttribute({ attribute, operator, value }: parser.Attribute): Selector[] {
  const name = attribute.toLowerCase()
  if (!operator) return /^data-.*theme/.test(name) ? [{ ...NEUTRAL, specificity: 100 }] : []
  if (!value || !/^~?=$/.test(operator)) return []
  if (name === 'class') return /\s/.test(value) ? [] : marked(name, value)
  return /^data-[\w-]+$/.test(name) ? marked(name as Attribute, value) : []
}

function readPseudo({ value, nodes }: parser.Pseudo, parents: Selector[]): Selector[] {
  const name = value.toLowerCase()
  const inner = nodes.flatMap(selector => readSelector(selector, parents))
  if (name === ':root') return [ROOT]
  if (name === ':host') return nodes.length ? join([ROOT], inner) : [ROOT]
  if (name === ':is') return inner
  if (name === ':where') return inner.map(selector => ({ ...selector, specificity: 0 }))
  // daisyUI selects a theme with a checkbox, as well as with `data-theme`.
  const controlled = name === ':has' && /theme-controller\[value=["']?([^"'\]]+)["']?\]/.exec(nodes.join())?.[1]
  if (controlled) return marked('data-theme', controlled)
  if (name !== ':not') return []
  return [{ ...NEUTRAL, without: inner.flatMap(selector => selector.marks), specificity: 100 }]
}

function readNode(node: parser.Node, parents: Selector[]): Selector[] {
  switch (node.type) {
    case 'class':
      return marked('class', node.value)
    case 'attribute':
      return readAttribute(node)
    case 'pseudo':
      return readPseudo(node, parents)
    case 'nesting':
      return parents
    case 'tag':
      return /^(html|body)$/i.test(node.value) ? [{ ...ROOT, specificity: 1 }] : []
    case 'combinator':
      return /^>?$/.test(node.value.trim()) ? [NEUTRAL] : []
    case 'universal':
    case 'comment':
      return [NEUTRAL]
    default:
      return []
  }
}

function readSelector({ nodes }: parser.Selector, parents: Selector[]): Selector[] {
  const found = nodes.reduce((so, node) => join(so, readNode(node, parents)), [NEUTRAL])
  const isBelow = nodes.some(node => node.type === 'combinator')
  return isBelow ? found.map(selector => ({ ...selector, isOnRoot: false })) : found
}

/** The members of a selector list that could set a theme. `parents` are those of the rule around it. */
export function readSelectors(list: string, parents: Selector[] | undefined): Selector[] {
  return parser()
    .astSync(list)
    .nodes.flatMap(selector => {
      const own = readSelector(selector, parents ?? [ROOT])
      return parents && !String(selector).includes('&') ? join(parents, own) : own
    })
}
