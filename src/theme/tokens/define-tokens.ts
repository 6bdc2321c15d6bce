import { hash } from '../hash.js'
import { createResolver } from './aliases.js'
import { untangle } from './cycles.js'
import { toProperties } from './properties.js'
import { writeStylesheet } from './stylesheet.js'
import { createTable, mapTree, type Table } from './table.js'
import type { Condition, ResolvedTokens, TokenOverrides, TokenRule, Tokens, TokenTree, TokenVars } from './types.js'
import { createWeakCache } from './weak-cache.js'

/** Options of `defineTokens`. */
export interface TokenOptions {
  /** Starts every variable's name: `app` gives `--app-color-bg`. */
  prefix?: string
}

/**
 * Defines design tokens. `base` fixes their names and types, and each rule replaces some of them under certain axis
 * values. Later rules win.
 *
 * @remarks
 * - A variable's name is the path joined by `-`, after the prefix. Characters that CSS would misread are escaped.
 * - A value is a string or a number, written as it is: a number gets no unit. `initial` leaves the variable unset.
 * - `{group.name}` is an alias: alone, within a value, or as part of a word, as in `'{unit}px'`, `'-{gap}'` and
 *   `'{brand}80'`. Braces within quotes are text.
 * - Aliases resolve after the rules, and again inside each scope. So does a `var()` of another token, though the
 *   snapshot keeps that as written.
 *
 * These throw here or in the manager's constructor, naming the token:
 *
 * - an alias or a rule's token that the base lacks, or a `when` that the manager's axes lack
 * - aliases that form a cycle in some combination of values, or that point both ways over more than 4,096 combinations
 * - two paths with one variable name and different values
 * - a value that could escape its declaration: one with an open quote, bracket or comment, or a bare `;`, `!` or brace.
 *   If it takes aliases joined in one word to make it so, reading the manager's `css` throws.
 * - a rule on an axis where two values have the same `domValues` text, which CSS could not tell apart
 */
export function defineTokens<const T extends TokenTree, const W extends readonly Condition[] = []>(
  base: T,
  rules?: { readonly [I in keyof W]: { readonly when: W[I]; readonly tokens: TokenOverrides<NoInfer<T>> } },
  { prefix }: TokenOptions = {},
): Tokens<ResolvedTokens<T>, TokenVars<T>, W[number]> {
  const list = (rules ?? []) as readonly TokenRule[]
  const { table, vars } = createTable(base, list, prefix)
  untangle(table)

  const cache = createWeakCache<TokenTree>()

  /** A group that two themes have in common is one object, so a selector of it sees no change. */
  function share(group: TokenTree) {
    const text = JSON.stringify(Object.freeze(group))
    // As a key, the text would outweigh the group, and outlive it.
    const known = cache(hash(text), () => group)
    return known === group || JSON.stringify(known) === text ? known : group
  }

  function resolveIn(tokens: Table, axisValues: Condition) {
    const resolve = createResolver(tokens, axisValues)
    return mapTree(base, (_, keys) => resolve(tokens.get(keys.join('.'))!), share)
  }

  return {
    conditions: list.map(rule => rule.when),
    vars: vars as TokenVars<T>,
    resolve: axisValues => cache(JSON.stringify(axisValues), () => resolveIn(table, axisValues)) as ResolvedTokens<T>,
    css: axes => writeStylesheet(toProperties(table), axes),
    // Rules reach CSS through attributes, so two values with one text would get the same tokens.
    checkAxis({ name, texts }) {
      const shared = texts.find((text, at) => texts.indexOf(text) < at)
      if (shared !== undefined && list.some(({ when }) => Object.hasOwn(when, name) && when[name]))
        throw Error(`Axis "${name}" has token rules, but two values with the DOM text "${shared}"`)
    },
    parts: { table, resolveIn },
  }
}
