import type { Condition } from '../../theme/tokens/types.js'
import type { Declaration, Draft, TreeNode } from '../draft.js'
import { describePlace, problem } from '../problems.js'

/** A token, ready to be asked for its declaration in a theme. */
export interface Token {
  node: TreeNode
  /** The axes that its own declarations depend on. */
  axes: ReadonlySet<string>
  /** An axis whose value decides which of several others counts, as a mode does with a theme for each mode. */
  chooser?: string
  pick(valueOf: (axis: string) => string): Declaration | undefined
}

const keyOf = (axes: string[], valueOf: (axis: string) => string) => axes.map(valueOf).join('\0')
const valuesIn = (when: Condition) => (axis: string) => when[axis]!

/** Declarations are filed by their conditions, so a token with a thousand themes is as quick as one with two. */
function createToken(node: TreeNode): Token {
  const shelves = new Map<string, { axes: string[]; latest: Map<string, number> }>()
  node.declarations.forEach(({ when }, at) => {
    const axes = Object.keys(when)
    const name = axes.join()
    if (!shelves.has(name)) shelves.set(name, { axes, latest: new Map() })
    shelves.get(name)!.latest.set(keyOf(axes, valuesIn(when)), at)
  })
  const all = [...shelves.values()]
  const own = new Set(all.flatMap(shelf => shelf.axes))
  const [common, other] = [...own].filter(axis => all.every(shelf => shelf.axes.includes(axis)))
  return {
    node,
    axes: own,
    chooser: own.size > 2 && !other ? common : undefined,
    pick(valueOf) {
      const last = all.reduce((best, { axes, latest }) => Math.max(best, latest.get(keyOf(axes, valueOf)) ?? -1), -1)
      return node.declarations[last]
    },
  }
}

export const placeOfToken = ({ node }: Token) => node.declarations[0]!.place

/** The tokens of a draft, by dotted path. */
export function indexTokens(draft: Draft): Map<string, Token> {
  const tokens = new Map<string, Token>()
  for (const node of draft.nodes) {
    if (!node.declarations.length) continue
    const token = createToken(node)
    const twin = tokens.get(node.id)
    if (twin) {
      const other = describePlace(placeOfToken(twin))
      throw problem(placeOfToken(token), `Two tokens have the path "${node.id}": see also ${other}. Rename one`)
    }
    tokens.set(node.id, token)
  }
  return tokens
}
