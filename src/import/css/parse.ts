import { CssSyntaxError, Input, type ChildNode } from 'postcss'
// @ts-expect-error postcss exports its parser for other syntaxes to extend, but with no types.
import Untyped from 'postcss/lib/parser'
import type { ThemeFile } from '../input/files.js'
import { preprocessorOf } from '../input/other-forms.js'
import { checkLimit } from '../limits.js'
import { problem, type Place } from '../problems.js'
import type { CssVariable } from './blocks.js'
import { cleanValue, depthOf, unescapeName, unquote } from './text.js'

/** A file, a rule or an at-rule, with no more of its declarations than an import needs. */
export interface CssNode extends Place {
  /** The name of an at-rule, in lower case. */
  name?: string
  /** The selector, or what follows the name. */
  head: string
  isBlock: boolean
  /** Whether it styles more than colours, as the rule of a component does. */
  hasStyles?: boolean
  variables?: CssVariable[]
  /** The `color-scheme`, and all other declarations of the page's own rules and of at-rules. */
  others?: Map<string, string>
  children?: CssNode[]
  /** The file that an `@import` was followed to. */
  imported?: CssNode
}

const Parser = Untyped as new (input: Input) => { init(node: ChildNode, offset: number): void; parse(): void }
const THEME_PROPERTY = /^(color|color-scheme|background(-color)?|accent-color|font-family)$/

/** postcss's own tree of a million declarations takes 500 MB, so each of its nodes is let go as the next begins. */
export function parseCss(source: ThemeFile): CssNode {
  const file = source.path
  const root: CssNode = { file, line: 1, column: 1, head: '', isBlock: true }
  const open: { node?: unknown; own: CssNode }[] = [{ own: root }]
  let latest: ChildNode | undefined

  function keep(node: ChildNode | undefined) {
    if (!node || node.type === 'comment') return
    while (open.length > 1 && open.at(-1)!.node !== node.parent) open.pop()
    const parent = open.at(-1)!.own
    const { line, column } = node.source!.start!
    const place = { file, line, column }
    checkLimit('nesting', node.type === 'decl' ? depthOf(node.value) : open.length, place)
    if (node.type !== 'decl') {
      const [name, head] = node.type === 'rule' ? [undefined, node.selector] : [node.name.toLowerCase(), node.params]
      const own = { file, line, column, name, head, isBlock: !!node.nodes, hasStyles: false }
      if (name === 'apply') parent.hasStyles = true
      ;(parent.children ??= []).push(own)
      open.push({ node, own })
    } else if (node.prop.startsWith('--')) {
      const name = unescapeName(node.prop.slice(2))
      ;(parent.variables ??= []).push({ name, value: cleanValue(node.value), place, isImportant: node.important })
    } else {
      const name = node.prop.toLowerCase()
      parent.hasStyles ||= !THEME_PROPERTY.test(name)
      if (name === 'color-scheme' || parent.name || /(?<![\w.#-])(html|body|root)\b/i.test(parent.head))
        (parent.others ??= new Map()).set(name, unquote(cleanValue(node.value)))
    }
  }

  class Reader extends Parser {
    override init(node: ChildNode, offset: number) {
      keep(latest)
      super.init((latest = node), offset)
      node.parent!.nodes!.pop()
    }
  }
  try {
    // Otherwise postcss would open any source map that the file names.
    new Reader(new Input(source.text, { map: { prev: false } })).parse()
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error
    const cause = preprocessorOf(source) ?? `CSS syntax error: ${error.reason}${source.hint}`
    throw problem({ file, line: error.line, column: error.column }, cause)
  }
  keep(latest)
  return root
}
