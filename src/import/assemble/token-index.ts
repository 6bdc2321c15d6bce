import { variablesIn } from '../css/text.js'
import type { Declaration, Draft, TreeNode } from '../draft.js'
import { referencesIn } from '../json/references.js'
import { excess } from '../limits.js'
import { describePlace, problem } from '../problems.js'

/** A token, ready to be asked for its declaration in a theme. */
export interface Token {
  node: TreeNode
  /** The axes that its own declarations depend on. */
  axes: ReadonlySet<string>
  /** An axis whose value decides which of several others counts, as a mode does with a theme for each mode. */
  chooser?: string
  /** Whether an alias leads to it. */
  isTarget?: boolean
  /** The lists of axes that its declarations name. */
  shapes: string[][]
  /** The position of the last declaration for each condition, so that a thousand themes are as quick as two. */
  latest: Map<string, number>
}

const keyOf = (axes: string[], valueOf: (axis: string) => string) =>
  axes.flatMap(axis => [axis, valueOf(axis)]).join('\0')

export function pick({ node, shapes, latest }: Token, valueOf: (axis: string) => string): Declaration | undefined {
  return node.declarations[shapes.reduce((last, axes) => Math.max(last, latest.get(keyOf(axes, valueOf)) ?? -1), -1)]
}

/** Many tokens have the same conditions, and `known` lets them share an index. */
function createToken(node: TreeNode, known: Map<string, Token>): Token {
  const conditions = node.declarations.map(({ when }) => when)
  const key = JSON.stringify(conditions)
  if (!known.has(key)) {
    const shapes = [...new Map(conditions.map(when => [Object.keys(when).join(), Object.keys(when)])).values()]
    const latest = new Map(conditions.map((when, at) => [keyOf(Object.keys(when), axis => when[axis]!), at]))
    const axes = new Set(shapes.flat())
    const [common, other] = [...axes].filter(axis => shapes.every(shape => shape.includes(axis)))
    known.set(key, { node, axes, shapes, latest, chooser: axes.size > 2 && !other ? common : undefined })
  }
  return { ...known.get(key)!, node }
}

/** Makes a new set only if it must. */
export const union = (a: ReadonlySet<string>, b: ReadonlySet<string>) =>
  [...b].every(axis => a.has(axis)) ? a : a.size ? new Set([...a, ...b]) : b

export const placeOfToken = ({ node }: Token) => node.declarations[0]!.place

/** The tokens of a draft, by dotted path. */
export function indexTokens(draft: Draft): Map<string, Token> {
  const tokens = new Map<string, Token>()
  const known = new Map<string, Token>()
  for (const node of draft.nodes) {
    if (!node.declarations.length) continue
    const token = createToken(node, known)
    const twin = tokens.get(node.id)
    if (twin) {
      const other = describePlace(placeOfToken(twin))
      throw problem(placeOfToken(token), `Two tokens have the path "${node.id}": see also ${other}. Rename one`)
    }
    tokens.set(node.id, token)
  }
  return tokens
}

/** Returns a function that gives the axes of a token, and of all that its aliases lead to in any theme. */
export function createSpanFinder(tokens: Map<string, Token>) {
  const spans = new Map<Token, ReadonlySet<string>>()
  return function spanOf(token: Token, depth = 0): ReadonlySet<string> {
    // Evaluation reports a cycle, or a chain that is too long.
    if (spans.has(token) || excess('aliasDepth', depth)) return spans.get(token) ?? token.axes
    let span = token.axes
    spans.set(token, span)
    for (const { form, value, place } of token.node.declarations) {
      const ids = form === 'css' ? variablesIn(value as string) : referencesIn(value, place).map(keys => keys.join('.'))
      for (const other of ids.flatMap(id => tokens.get(id) ?? [])) {
        other.isTarget = true
        span = union(span, spanOf(other, depth + 1))
      }
    }
    return spans.set(token, span).get(token)!
  }
}
