import parser from 'postcss-selector-parser'
import type { Attribute } from '../draft.js'
import { CLASS, specificityOf } from './specificity.js'

/** A class, or the value of a data attribute, that may stand for a theme. */
export interface Mark {
  attribute: Attribute
  text: string
  /** Whether daisyUI's checkbox stands for it. */
  isChecked?: boolean
}

/** One way in which a selector can match, in terms of marks. */
export interface Selector {
  marks: Mark[]
  /** Marks under `:not()`. */
  without: Mark[]
  /** Attributes that must be there, with any value. */
  present: Attribute[]
  /** Attributes that must name no theme: `:not([data-theme])`, `[data-theme=auto]`. */
  absent: Attribute[]
  /** The element that it selects, if it says. `inner` is one with a mark below another, and `every` is `*`. */
  subject?: 'html' | 'host' | 'body' | 'inner' | 'every'
  /** Whether it looks for a mark on another element than `<html>`. */
  isDisplaced?: boolean
  /** What it needs that no theme decides: some `element` such as a button, or a `state` such as `:lang(fr)`. */
  foreign?: 'element' | 'state'
  /** Whether it is for a page with no theme set, which a manager never leaves. */
  isIdle?: boolean
  specificity: number
}

const ANY: Selector = { marks: [], without: [], present: [], absent: [], specificity: 0 }
const STATE: Selector = { ...ANY, foreign: 'state' }
export const ELEMENT: Selector = { ...ANY, foreign: 'element' }
export const ROOT: Selector = { ...ANY, subject: 'html', specificity: CLASS }

/** Real selectors come to a handful of alternatives. Nested lists could come to millions. */
const MOST_ALTERNATIVES = 1000

export const keyOf = ({ attribute, text }: Mark) => `${attribute} ${text}`
export const isRoot = ({ marks, without, foreign }: Selector) => !marks.length && !without.length && !foreign
/** Whether some theme may make it match. */
export const isLive = ({ foreign, isIdle }: Selector) => !foreign && !isIdle
const isMarked = ({ marks, present }: Selector) => marks.length + present.length > 0
const isNegated = ({ without, absent }: Selector) => without.length + absent.length > 0

export const withMark = (selector: Selector, mark: Mark): Selector => ({
  ...selector,
  marks: [...selector.marks, mark],
  specificity: selector.specificity + CLASS,
})

/** How far down the page its element is. Content inherits from the nearest, whatever the cascade says above it. */
export function levelOf(selector: Selector): number {
  const subject = selector.subject ?? (isMarked(selector) || isNegated(selector) ? 'html' : 'every')
  return { html: 0, host: 0, body: 1, inner: 2, every: 3 }[subject]
}

function merge(a: Selector, b: Selector): Selector {
  return {
    marks: [...a.marks, ...b.marks],
    without: [...a.without, ...b.without],
    present: [...a.present, ...b.present],
    absent: [...a.absent, ...b.absent],
    isDisplaced: a.isDisplaced || b.isDisplaced,
    foreign: b.foreign === 'element' ? b.foreign : (a.foreign ?? b.foreign),
    specificity: 0,
  }
}

/** Both selectors, on one element. */
function join(a: Selector, b: Selector): Selector {
  const [placed, other] = a.subject ? [a, b] : [b, a]
  const { subject } = placed
  if (subject === 'body' && other.subject === 'every') return { ...merge(a, b), subject }
  if (other.subject && other.subject !== subject) return merge(merge(a, b), STATE)
  const isMoved = !!subject && subject !== 'html' && !other.subject && (isMarked(other) || isNegated(other))
  const joint = { ...merge(a, b), subject }
  return isMoved ? { ...joint, subject: subject === 'every' ? 'inner' : subject, isDisplaced: true } : joint
}

/** `below`, as a descendant or child of `above`. */
function descend(above: Selector, combinator: string, below: Selector): Selector {
  const joint = merge(above, below)
  const isUnderRoot = !above.subject || above.subject === 'html'
  if (!/^>?$/.test(combinator)) return merge(joint, ELEMENT)
  if (below.subject)
    return below.subject === 'body' && isUnderRoot ? { ...joint, subject: 'body' } : merge(joint, STATE)
  if (isMarked(below)) return { ...joint, subject: 'inner', isDisplaced: true }
  if (isNegated(below) || below.foreign || (combinator && above.subject !== 'html')) return merge(joint, ELEMENT)
  return { ...joint, subject: combinator ? 'body' : 'every' }
}

function combine(some: Selector[], others: Selector[], by: (a: Selector, b: Selector) => Selector): Selector[] {
  if (some.length * others.length > MOST_ALTERNATIVES) return [STATE]
  return some.flatMap(a => others.map(b => by(a, b)))
}

function marked(attribute: Attribute, text: string): Selector {
  return /^(system|auto)$/.test(text) ? { ...ANY, absent: [attribute] } : { ...ANY, marks: [{ attribute, text }] }
}

function readAttribute({ attribute, operator, value }: parser.Attribute): Selector {
  const name = attribute.toLowerCase()
  const isData = /^data-[\w-]+$/.test(name)
  if (isData && !operator) return { ...ANY, present: [name as Attribute] }
  const isWord = !!value && /^~?=$/.test(operator ?? '') && (name !== 'class' || !/\s/.test(value))
  if (isWord && (isData || name === 'class')) return marked(name as Attribute, value)
  return isData || /theme|scheme|mode|^(dir|lang|dark)$/.test(name) ? STATE : ELEMENT
}

/** The ways in which a selector can fail to match: one for each thing that it asks. */
function negate(selector: Selector): Selector[] {
  const { marks, without, present, absent, subject, foreign } = selector
  if (subject || foreign || (!isMarked(selector) && !isNegated(selector))) return [STATE]
  return [
    ...marks.map(mark => ({ ...ANY, without: [mark] })),
    ...without.map(mark => ({ ...ANY, marks: [mark] })),
    ...present.map(attribute => ({ ...ANY, absent: [attribute] })),
    ...absent.map(attribute => (attribute === 'class' ? ANY : { ...ANY, present: [attribute] })),
  ]
}

const isPseudoElement = (node: parser.Node | undefined) =>
  node?.type === 'pseudo' && /^:(:|before|after)/i.test(node.value)

function readPseudo(pseudo: parser.Pseudo, parents: Selector[]): Selector[] {
  const { value, nodes } = pseudo
  const name = value.toLowerCase()
  const inner = () => nodes.flatMap(selector => readComplex(selector.nodes, parents))
  if (name === ':root') return [ROOT]
  if (name === ':host') return combine([{ ...ANY, subject: 'host' }], nodes.length ? inner() : [ANY], join)
  if (name === ':is' || name === ':where') return nodes.some(selector => selector.length) ? inner() : [STATE]
  if (name === ':not') return inner().reduce((so, selector) => combine(so, negate(selector), join), [ANY])
  // daisyUI selects a theme with a checkbox, as well as with `data-theme`.
  const controlled = name === ':has' && /theme-controller\[value=["']?([^"'\]]+)["']?\]/.exec(nodes.join())?.[1]
  if (controlled) return [{ ...ANY, marks: [{ attribute: 'data-theme', text: controlled, isChecked: true }] }]
  return [isPseudoElement(pseudo) ? ELEMENT : STATE]
}

function readNode(node: parser.Node, parents: Selector[]): Selector[] {
  switch (node.type) {
    case 'class':
      return [marked('class', node.value)]
    case 'attribute':
      return [readAttribute(node)]
    case 'pseudo':
      return readPseudo(node, parents)
    case 'nesting':
      return parents
    case 'tag': {
      const tag = node.value.toLowerCase()
      return [tag === 'html' || tag === 'body' ? { ...ANY, subject: tag } : ELEMENT]
    }
    case 'universal':
    case 'comment':
      return [ANY]
    default:
      return [ELEMENT]
  }
}

function readComplex(nodes: parser.Node[], parents: Selector[]): Selector[] {
  const steps = [{ combinator: '', compound: [ANY] }]
  for (const node of nodes) {
    const step = steps.at(-1)!
    if (node.type === 'combinator') steps.push({ combinator: node.value.trim(), compound: [ANY] })
    else step.compound = combine(step.compound, readNode(node, parents), join)
  }
  const [first, ...rest] = steps
  return rest.reduce(
    (above, { combinator, compound }) => combine(above, compound, (a, b) => descend(a, combinator, b)),
    first!.compound,
  )
}

/** The ways in which a selector list can match. `parents` are those of the rule around it. */
export function readSelectors(list: string, parents: Selector[] | undefined): Selector[] {
  const outer = parents?.reduce((most, { specificity }) => Math.max(most, specificity), 0) ?? 0
  const members = parser().astSync(list).nodes
  // In `:root, ::backdrop` the second only reaches what does not inherit from the first.
  const elements = members.filter(selector => !isPseudoElement(selector.last))
  return (elements.length ? elements : members).flatMap(selector => {
    if (parents && !String(selector).includes('&')) {
      if (selector.first?.type !== 'combinator') selector.prepend(parser.combinator({ value: ' ' }))
      selector.prepend(parser.nesting())
    }
    const specificity = specificityOf(selector, outer)
    return readComplex(selector.nodes, parents ?? [ROOT]).map(found => {
      // With nothing to tie it to the root, `:not(.dark)` matches nearly every element in every theme.
      const isLoose = !found.subject && !isMarked(found) && found.without.length > 0
      return { ...found, specificity, foreign: found.foreign ?? (isLoose ? 'state' : undefined) }
    })
  })
}
