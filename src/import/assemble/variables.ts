import type { TokenValue } from '../../theme/tokens/types.js'
import { describeCondition } from '../combinations.js'
import type { Draft } from '../draft.js'
import { checkLimit, createCounter } from '../limits.js'
import type { Place } from '../problems.js'
import { leavesOf } from '../values/scope.js'
import { Dangling } from './dangling.js'
import { createEvaluator, type Evaluation } from './evaluate.js'
import { createThemeLister, toVariants, type Theme } from './themes.js'
import { createSpanFinder, indexTokens, placeOfToken } from './token-index.js'

/** One custom property to be: a token, or one part of a token such as typography. */
export interface Variable {
  keys: string[]
  place: Place
  isFromCss: boolean
  /** The base value first. Aliases still spell the paths of the files. */
  variants: Map<Theme, TokenValue>
}

/** To CSS, a custom property that is `initial` is one that was never set. */
const UNSET = 'initial'

/** `defineTokens` takes a token's type from its base value, and the rules must keep to it. */
function unifyTypes(variants: Map<Theme, TokenValue>): void {
  const values = [...variants.values()]
  const fitsNumber = (value: TokenValue) => typeof value === 'number' || /^\{[^{}]*\}$/.test(value)
  if (values.every(fitsNumber)) return
  for (const [theme, value] of variants) variants.set(theme, String(value))
}

/** Works out every token in every theme that can change it. */
export function collectVariables(draft: Draft): Variable[] {
  const tokens = indexTokens(draft)
  const dangling = new Dangling(draft)
  const evaluate = createEvaluator(draft, tokens, dangling)
  const listThemes = createThemeLister(draft.axes)
  const count = createCounter('values')
  const variables: Variable[] = []
  const gaps = new Map<string, { place: Place; theme: string; ids: string[] }>()

  // Too much work is refused before it starts.
  const spanOf = createSpanFinder(tokens)
  const planned = Array.from(tokens.values(), token => {
    const place = placeOfToken(token)
    const expected = listThemes(spanOf(token), place, token.node.id).length
    count(place, expected)
    return { token, place, expected }
  })

  for (const { token, place, expected } of planned) {
    const axes = new Set(spanOf(token))
    const { id, keys, declarations } = token.node
    let themes: Theme[]
    let results: Evaluation[]
    let known: number
    // A pointer into a token may bring in another axis.
    do {
      known = axes.size
      themes = listThemes(axes, place, id, token.chooser)
      results = themes.map(theme => evaluate(token, theme.when))
      for (const result of results) for (const axis of result.axes) axes.add(axis)
    } while (axes.size > known)
    count(place, themes.length - expected)

    const parts = new Map<string, { keys: string[]; values: Map<Theme, TokenValue> }>()
    results.forEach(({ written }, at) => {
      for (const [inner, value] of written === undefined ? [] : leavesOf(written)) {
        const name = inner.join('.')
        if (!parts.has(name)) parts.set(name, { keys: [...keys, ...inner], values: new Map() })
        parts.get(name)!.values.set(themes[at]!, value)
      }
    })
    checkLimit('tokens', variables.length + parts.size, place, 'The import')
    for (const part of parts.values()) {
      const variants = toVariants(themes, theme => part.values.get(theme) ?? UNSET)
      unifyTypes(variants)
      variables.push({ keys: part.keys, place, variants, isFromCss: declarations[0]!.form === 'css' })

      const gap = themes.find((theme, at) => !part.values.has(theme) && !results[at]!.isLeftOut)
      if (!gap) continue
      const firsts = Object.fromEntries(Array.from(axes, axis => [axis, draft.axes.get(axis)!.values[0]!]))
      const theme = describeCondition({ ...firsts, ...gap.when })
      const key = `${place.file} ${theme}`
      if (!gaps.has(key)) gaps.set(key, { place, theme, ids: [] })
      gaps.get(key)!.ids.push(part.keys.join('.'))
    }
  }
  dangling.check()
  for (const { place, theme, ids } of gaps.values()) {
    draft.warn('unset', place, `Some themes, such as ${theme}, give these no value, so they are unset there`, ids)
  }
  return variables
}
