import { both } from '../combinations.js'
import type { Draft, Extension, TreeNode } from '../draft.js'
import { parseReference } from '../json/references.js'
import { checkLimit } from '../limits.js'
import { excerpt, problem } from '../problems.js'

export function inheritedType(node: TreeNode | undefined): string | undefined {
  return node && (node.type ?? inheritedType(node.parent))
}

/** A lone `$ref` was declared as a token. One that points to a group extends that group. */
function sortOutRefs({ root, nodes }: Draft): void {
  for (const node of nodes) {
    node.declarations = node.declarations.filter(({ value, source, when, place }) => {
      if (value !== source) return true
      const keys = parseReference(value, place) ?? []
      const target = keys.reduce<TreeNode | undefined>((above, key) => above?.children.get(key), root)
      if (!target || target.declarations.length) return true
      node.extensions.push({ reference: value, when, place })
      return false
    })
  }
}

/** Copies into each group the tokens of the group that it extends. Its own tokens win. */
export function extendGroups(draft: Draft): void {
  const done = new Set<TreeNode>()
  const trail: TreeNode[] = []
  const chain: Extension[] = []

  function findGroup({ reference, place }: Extension, user: TreeNode): TreeNode {
    const isPointer = typeof reference === 'string' && !reference.startsWith('{')
    const keys = parseReference(isPointer ? { $ref: reference } : reference, place)
    if (!keys) throw problem(place, `"${user.id}" extends ${excerpt(reference)}, which is not a reference`)
    let node: TreeNode | undefined = draft.root
    for (const key of keys) {
      // The group may itself be inherited.
      if (node?.extensions.length && !trail.includes(node)) extend(node)
      node = node?.children.get(key)
    }
    if (node && (node.children.size || !node.declarations.length)) return node
    const cause = node ? 'is a token, not a group' : 'does not exist'
    throw problem(place, `"${user.id}" extends "${keys.join('.')}", which ${cause}`)
  }

  function copy(from: TreeNode, to: TreeNode, extension: Extension) {
    const { when, place } = extension
    checkLimit('nesting', to.keys.length, place)
    draft.countValue(place, from.declarations.length)
    const inherited = from.declarations.flatMap(declaration => {
      const joint = both(when, declaration.when)
      return joint ? [{ ...declaration, when: joint }] : []
    })
    to.declarations = [...inherited, ...to.declarations]
    to.type ??= from.type
    for (const [key, child] of from.children) copy(child, draft.nodeAt([key], place, to), extension)
  }

  function extend(node: TreeNode) {
    if (done.has(node)) return
    if (trail.includes(node)) {
      const cycle = [...trail.slice(trail.indexOf(node)), node].map(step => step.id || '(the file)')
      throw problem(chain.at(-1)!.place, `Groups extend each other in a cycle: ${cycle.join(' -> ')}`)
    }
    trail.push(node)
    for (const child of node.children.values()) extend(child)
    for (const extension of node.extensions.toReversed()) {
      checkLimit('aliasDepth', chain.push(extension), extension.place, `"${node.id}"`)
      const group = findGroup(extension, node)
      extend(group)
      node.type ??= inheritedType(group)
      copy(group, node, extension)
      chain.pop()
    }
    trail.pop()
    done.add(node)
  }

  sortOutRefs(draft)
  if (draft.root.extensions.length || draft.nodes.some(node => node.extensions.length)) extend(draft.root)
}
