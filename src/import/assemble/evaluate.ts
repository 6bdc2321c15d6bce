import { isContained, replaceAliases } from '../../theme/tokens/css-text.js'
import type { Condition } from '../../theme/tokens/types.js'
import { variablesIn } from '../css/text.js'
import type { Declaration, Draft } from '../draft.js'
import { dig, type Json } from '../input/json.js'
import { parseReference } from '../json/references.js'
import { checkLimit, createCounter } from '../limits.js'
import { excerpt, problem } from '../problems.js'
import { convertToken } from '../values/convert.js'
import { leavesOf, mapCss, Unusable, type Css, type Scope, type Target } from '../values/scope.js'
import { inheritedType } from './extend-groups.js'
import type { Token } from './token-index.js'

/** A token in one theme. */
export interface Evaluation {
  /** The axes that took part, through the token's own declarations or those it refers to. */
  axes: Set<string>
  /** Undefined where the token has no usable value. */
  written?: Css
  target?: Target
  isLeftOut?: boolean
  depth: number
  size: number
}

/** `when` holds the axes that are not at their first value. */
export type Evaluate = (token: Token, when: Condition) => Evaluation

/** Returns a function that turns a token into CSS, checking each reference as that theme sees it. */
export function createEvaluator(draft: Draft, tokens: Map<string, Token>): Evaluate {
  const constants = new Map<Token, Evaluation>()
  const byTheme = new Map<Condition, Map<Token, Evaluation>>()
  const trail: Token[] = []
  const countExpansion = createCounter('totalExpansion')
  const countValue = createCounter('values')

  function createScope(token: Token, { place, form, value: own }: Declaration, when: Condition, result: Evaluation) {
    const { id } = token.node
    const resolved = new Map<string, string | number>()
    let expanded = 0

    function dependOn(other: Token): Evaluation {
      if (trail.includes(other)) {
        const cycle = [...trail.slice(trail.indexOf(other)), other].map(step => step.node.id)
        throw problem(place, `Aliases form a cycle: ${cycle.join(' -> ')}`)
      }
      checkLimit('aliasDepth', trail.length, place, `"${trail[0]!.node.id}"`)
      const found = evaluate(other, when)
      for (const axis of found.axes) result.axes.add(axis)
      result.depth = Math.max(result.depth, found.depth + 1)
      checkLimit('aliasDepth', result.depth, place, `"${id}"`)
      checkLimit('expansion', (expanded += found.size), place, `"${id}"`)
      countExpansion(place, found.size)
      return found
    }

    function follow(reference: Json | undefined): Target | undefined {
      const keys = parseReference(reference, place)
      if (!keys) return undefined
      // The longest start of the path that names a token. The rest leads into its value.
      let length = keys.length
      while (length && !tokens.has(keys.slice(0, length).join('.'))) length--
      const other = tokens.get(keys.slice(0, length).join('.'))
      const inner = keys.slice(length + Number(/^\$?value$/.test(keys[length] ?? '')))
      const dangling = () => problem(place, `"${id}" refers to "${keys.join('.')}", ${whyMissing(keys)}`)
      if (!other) throw dangling()
      if (other === token && inner.length) {
        const sibling = dig(own, ...inner)
        if (sibling === undefined) throw dangling()
        // One part of a value may repeat another, if that does not lead on to a third.
        if (!JSON.stringify(sibling).includes('"$ref"') && !JSON.stringify(sibling).includes(`{${id}`)) {
          return follow(sibling) ?? { data: sibling }
        }
      }
      const { target, isLeftOut } = dependOn(other)
      if (!target) throw new Unusable(`it refers to "${other.node.id}", which ${isLeftOut ? 'was too' : 'is unset'}`)
      for (const [path, value] of leavesOf(target.css!, [other.node.id])) resolved.set(path.join('.'), value)
      if (!inner.length) return target
      let data: Json | undefined = target.data
      for (const key of inner) data = dig(follow(data)?.data ?? data, key)
      if (data === undefined) throw dangling()
      return follow(data) ?? { data }
    }

    const scope: Scope = {
      isStudio: form === 'studio',
      follow,
      has: path => tokens.has(path),
      warn: cause => draft.warn(place, `"${id}" ${cause}`),
      resolve: css =>
        mapCss(css, value => {
          if (typeof value === 'number') return value
          return (
            resolved.get(/^\{(.*)\}$/s.exec(value)?.[1] as string) ??
            replaceAliases(value, path => `${resolved.get(path)}`)
          )
        }),
    }
    return { scope, dependOn }
  }

  function whyMissing(keys: string[]): string {
    const id = keys.join('.')
    if (tokens.has(`${id}.$root`)) return `which is a group. Write {${id}.$root}`
    return draft.nodes.some(node => node.id === id) ? 'which is a group, not a token' : 'which does not exist'
  }

  function fill(token: Token, declaration: Declaration, when: Condition, result: Evaluation) {
    const { node } = token
    const { scope, dependOn } = createScope(token, declaration, when, result)
    if (declaration.form === 'css') {
      const css = declaration.value as string
      const used = variablesIn(css).flatMap(name => tokens.get(name) ?? [])
      result.size = used.reduce((size, other) => size + dependOn(other).size, css.length)
      result.written = css
      result.target = { id: node.id, data: css, css }
      return
    }
    const fallbackType = () => inheritedType(node) ?? node.declarations.find(other => other.type)?.type
    const { written, type, data } = convertToken(declaration, fallbackType, scope)
    for (const [, value] of leavesOf(written)) {
      if (typeof value === 'number' ? !Number.isFinite(value) : !isContained(replaceAliases(value, () => 'a'))) {
        throw new Unusable(`${excerpt(value)} is not one CSS value`)
      }
    }
    const css = scope.resolve(written)
    result.size = leavesOf(css).reduce((size, [keys, value]) => size + keys.join('.').length + String(value).length, 0)
    result.written = written
    result.target = { id: node.id, type, data, css }
  }

  function evaluate(token: Token, when: Condition): Evaluation {
    if (!byTheme.has(when)) byTheme.set(when, new Map())
    const known = constants.get(token) ?? byTheme.get(when)!.get(token)
    if (known) return known

    const result: Evaluation = { axes: new Set(token.axes), depth: 0, size: 0 }
    const declaration = token.pick(axis => (Object.hasOwn(when, axis) ? when[axis]! : draft.axes.get(axis)!.values[0]!))
    if (declaration) {
      countValue(declaration.place)
      trail.push(token)
      try {
        fill(token, declaration, when, result)
      } catch (error) {
        if (!(error instanceof Unusable)) throw error
        draft.warn(declaration.place, `"${token.node.id}" was left out: ${error.message}`)
        result.isLeftOut = true
      }
      trail.pop()
    }
    ;(result.axes.size ? byTheme.get(when)! : constants).set(token, result)
    return result
  }
  return evaluate
}
