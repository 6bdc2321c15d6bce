import type parser from 'postcss-selector-parser'

/** The three parts of a specificity, as the digits of one number. */
export const [ID, CLASS, TAG] = [1e8, 1e4, 1]

function ofNode(node: parser.Node, parent: number): number {
  if (node.type === 'id') return ID
  if (node.type === 'class' || node.type === 'attribute') return CLASS
  if (node.type === 'tag') return TAG
  if (node.type === 'nesting') return parent
  if (node.type !== 'pseudo') return 0
  const name = node.value.toLowerCase()
  const inner = node.nodes.reduce((most, selector) => Math.max(most, specificityOf(selector, parent)), 0)
  if (name === ':where') return 0
  if (/^:(is|not|has)$/.test(name)) return inner
  return name.startsWith('::') ? TAG : CLASS + (name === ':host' ? inner : 0)
}

/** `parent` is the specificity of `&`. */
export function specificityOf({ nodes }: parser.Selector, parent: number): number {
  return nodes.reduce((sum, node) => sum + ofNode(node, parent), 0)
}
