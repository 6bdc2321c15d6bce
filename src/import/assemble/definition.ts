import { replaceAliases } from '../../theme/tokens/css-text.js'
import { defineTokens } from '../../theme/tokens/define-tokens.js'
import type { Condition, Tokens, TokenTree, TokenValue } from '../../theme/tokens/types.js'
import type { ImportOptions } from '../css/chosen.js'
import { variablesIn } from '../css/text.js'
import type { Draft } from '../draft.js'
import { readForms } from '../read-forms.js'
import { explainFailure } from '../warnings.js'
import { finishAxes, type ImportedAxes } from './axes.js'
import { extendGroups } from './extend-groups.js'
import { nameVariables } from './names.js'
import { compareThemes, type Theme } from './themes.js'
import { collectVariables, type Variable } from './variables.js'

/** An imported theme as plain data: the axes, and the arguments of `defineTokens`. */
export interface Definition extends Pick<Draft, 'warnings' | 'files' | 'page' | 'advice'> {
  axes: ImportedAxes
  base: TokenTree
  rules: { when: Condition; tokens: TokenTree }[]
  count: number
}

interface Tree {
  [key: string]: TokenValue | Tree
}

const createTree = () => Object.create(null) as Tree

function put(tree: Tree, keys: string[], value: TokenValue): void {
  const group = keys.slice(0, -1).reduce((above, key) => (above[key] ??= createTree()) as Tree, tree)
  group[keys.at(-1)!] = value
}

/** A stylesheet may count on variables from elsewhere, such as a font loader's. */
function warnOfOutsideVariables(draft: Draft, names: Map<Variable, string[]>): void {
  const known = new Set(Array.from(names.values(), keys => keys.join('-')))
  for (const { keys, variants, place } of names.keys()) {
    for (const name of [...variants.values()].flatMap(value => variablesIn(String(value), 'required'))) {
      if (!known.has(name))
        draft.warn('outside', place, `"${keys.join('.')}" uses --${name}, which these files do not set`)
    }
  }
}

/** The draft is several times the size of the result, which therefore holds none of its tree. */
export function buildDefinition(paths: readonly string[], options: ImportOptions = {}): Definition {
  const draft = readForms(paths, options)
  extendGroups(draft)
  const names = nameVariables(collectVariables(draft))
  const { warnings, files, page, advice } = draft
  if (!names.size)
    throw explainFailure(
      { file: paths.join(', ') },
      warnings.length ? 'No tokens could be used' : 'No tokens found',
      warnings,
    )
  warnOfOutsideVariables(draft, names)

  const renames = new Map(Array.from(names, ([variable, keys]) => [variable.keys.join('.'), keys.join('.')]))
  const trees = new Map<Theme, Tree>()
  for (const [{ variants }, keys] of names) {
    for (const [theme, value] of variants) {
      if (!trees.has(theme)) trees.set(theme, createTree())
      const renamed = typeof value === 'string' ? replaceAliases(value, path => `{${renames.get(path)}}`) : value
      put(trees.get(theme)!, keys, renamed)
    }
  }
  const [base, ...rules] = [...trees]
    .sort(([a], [b]) => compareThemes(a, b))
    .map(([{ when }, tokens]) => ({ when, tokens }))
  return { axes: finishAxes(draft.axes), base: base!.tokens, rules, count: names.size, warnings, files, page, advice }
}

export function toTokens({ base, rules }: Definition): Tokens {
  return defineTokens(base, rules)
}
