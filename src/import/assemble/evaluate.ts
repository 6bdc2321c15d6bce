import { isContained, replaceAliases } from '../../theme/tokens/css-text.js'
import type { Condition } from '../../theme/tokens/types.js'
import { variablesIn } from '../css/text.js'
import type { Declaration, Draft } from '../draft.js'
import { createObject, dig, entriesOf, isObject, type Json } from '../input/json.js'
import { parseReference, referencesIn } from '../json/references.js'
import { checkLimit, createCounter } from '../limits.js'
import { excerpt, problem, quoteAll } from '../problems.js'
import { convertToken } from '../values/convert.js'
import { leavesOf, mapCss, Unusable, type Css, type Scope, type Target } from '../values/scope.js'
import type { Dangling } from './dangling.js'
import { inheritedType } from './extend-groups.js'
import { pick, union, type Token } from './token-index.js'

/** A token in one theme. */
export interface Evaluation {
  /** The axes that took part, through the token's own declarations or those it refers to. */
  axes: ReadonlySet<string>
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
export function createEvaluator(draft: Draft, tokens: Map<string, Token>, dangling: Dangling): Evaluate {
  const constants = new Map<Token, Evaluation>()
  const byTheme = new Map<Condition, Map<Token, Evaluation>>()
  const trail: Token[] = []
  const countExpansion = createCounter('totalExpansion')

  const groups = new Set(draft.nodes.map(node => node.id))

  /** The token that the longest start of a path names. The rest of the path leads into it. */
  function findToken(keys: string[]): { other: Token | undefined; rest: string[] } {
    let length = keys.length
    while (length && !tokens.has(keys.slice(0, length).join('.'))) length--
    return { other: tokens.get(keys.slice(0, length).join('.')), rest: keys.slice(length) }
  }

  /** What a path leads to that is neither a token nor a group, such as a number in `$extensions`. */
  function findData(keys: string[], { root, form }: Declaration, isPointer: boolean): Json | undefined {
    const id = keys.join('.')
    if (!id || groups.has(id)) return undefined
    if (!isPointer) return form === 'studio' ? draft.data.get(id) : undefined
    const { other, rest } = findToken(keys)
    return dig(root, ...keys) ?? dig(other?.node.declarations.at(-1)?.source, ...rest) ?? draft.data.get(id)
  }

  function createScope(token: Token, declaration: Declaration, when: Condition, result: Evaluation) {
    const { place, form, value: own } = declaration
    const { id } = token.node
    const resolved = new Map<string, string | number>()
    let expanded = 0
    let detours = 0
    let whole: Target | undefined

    function dependOn(other: Token): Evaluation {
      if (trail.includes(other)) {
        const cycle = [...trail.slice(trail.indexOf(other)), other].map(step => step.node.id)
        throw problem(place, `Aliases form a cycle: ${cycle.join(' -> ')}`)
      }
      checkLimit('aliasDepth', trail.length, place, `"${trail[0]!.node.id}"`)
      other.isTarget = true
      const found = evaluate(other, when)
      result.axes = union(result.axes, found.axes)
      result.depth = Math.max(result.depth, found.depth + 1)
      checkLimit('aliasDepth', result.depth, place, `"${id}"`)
      checkLimit('expansion', (expanded += found.size), place, `"${id}"`)
      countExpansion(place, found.size)
      return found
    }

    /** Conversion stops at the first reference that leads nowhere, so the value's others are looked at here. */
    function dangle(keys: string[]): Unusable {
      const others = referencesIn(own, place).filter(
        one => !findToken(one).other && findData(one, declaration, true) === undefined,
      )
      for (const missing of [keys, ...others]) dangling.add(missing.join('.'), id, place)
      return new Unusable(`it refers to "${keys.join('.')}"`)
    }

    /** Keys beside a `$ref` override those of its target. */
    function follow(reference: Json | undefined): Target | undefined {
      const keys = parseReference(reference, place)
      if (!keys) return undefined
      // A value that is one alias is asked for twice, and must count once.
      const target = reference === own ? (whole ??= lookUp(keys, isObject(own))) : lookUp(keys, isObject(reference))
      const beside = entriesOf(reference).filter(([key]) => !key.startsWith('$'))
      if (!beside.length) return target
      if (isObject(target.data))
        return { type: target.type, data: createObject(place, target.data, Object.fromEntries(beside)) }
      const names = quoteAll(beside.map(([key]) => key))
      scope.warn('format', `has ${names} beside a $ref to a value with no parts, so only the $ref counts`)
      return target
    }

    function lookUp(keys: string[], isPointer: boolean): Target {
      const { other, rest } = findToken(keys)
      const isInValue = /^\$?value$/.test(rest[0] ?? '')
      const inner = rest.slice(Number(isInValue))
      const outside = !other || (rest.length && !isInValue) ? findData(keys, declaration, isPointer) : undefined
      if (outside !== undefined) {
        // No token stands on this way, so a cycle shows only by its length.
        checkLimit('aliasDepth', ++detours, place, `"${id}"`)
        return follow(outside) ?? { data: outside }
      }
      if (!other) throw dangle(keys)
      if (other === token && inner.length) {
        const sibling = dig(own, ...inner)
        if (sibling === undefined) throw dangle(keys)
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
      if (data === undefined) throw dangle(keys)
      return follow(data) ?? { data }
    }

    const scope: Scope = {
      isStudio: form === 'studio',
      isStrict: form === 'dtcg',
      follow,
      has: path => tokens.has(path),
      warn: (kind, cause) => draft.warn(kind, place, `"${id}" ${cause}`),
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

    const result: Evaluation = { axes: token.axes, depth: 0, size: 0 }
    const declaration = pick(token, axis =>
      Object.hasOwn(when, axis) ? when[axis]! : draft.axes.get(axis)!.values[0]!,
    )
    if (declaration) {
      trail.push(token)
      try {
        fill(token, declaration, when, result)
      } catch (error) {
        if (!(error instanceof Unusable)) throw error
        draft.warn('invalid', declaration.place, `"${token.node.id}" was left out: ${error.message}`)
        result.isLeftOut = true
      }
      trail.pop()
    }
    // No other token is asked for again.
    if (token.isTarget) (result.axes.size ? byTheme.get(when)! : constants).set(token, result)
    return result
  }
  return evaluate
}
