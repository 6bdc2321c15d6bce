import type { TokenValue } from '../../theme/tokens/types.js'
import { isObject, type Json } from '../input/json.js'
import { excerpt } from '../problems.js'
import { calculate, type Quantity } from './arithmetic.js'
import { invalid, tidy, Unusable, type Context } from './scope.js'

const LENGTH = /^(px|r?(em|ex|ch|lh|cap|ic)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|cm|mm|q|in|pt|pc|%|fr|deg)$/
const KEYWORD = /^(auto|none|normal|(min|max|fit)-content|thin|medium|thick)$/i
const FUNCTION = /(^|\s)(var|env|calc|clamp|min|max|round|minmax|fit-content)\(/i

/** Writes an amount, or returns undefined if its unit is not of this kind. */
type Spell = (amount: number, unit: string, context: Context) => TokenValue | undefined

function quantitiesOf(value: Json, context: Context): Quantity[] | undefined {
  if (typeof value === 'number') return [{ amount: value, unit: '' }]
  if (typeof value === 'string') return calculate(value)
  if (!isObject(value)) return undefined
  const [amount, unit] = [context.data(value.value), context.data(value.unit)]
  const number = typeof amount === 'string' && amount.trim() ? Number(amount) : amount
  if (typeof number !== 'number' || typeof unit !== 'string') return undefined
  if (context.isStrict && number && !unit.trim())
    context.warn('format', 'has an empty "unit", so the usual one was taken')
  return [{ amount: number, unit: unit.trim().toLowerCase() }]
}

function measure(kind: string, spell: Spell) {
  return (value: Json, context: Context): TokenValue => {
    const quantities = quantitiesOf(value, context)
    if (!quantities) {
      const text = typeof value === 'string' ? value.trim() : ''
      if (KEYWORD.test(text)) return text.toLowerCase()
      if (!FUNCTION.test(text)) throw invalid(value, kind)
      // `{a} * 2`, where a is a clamp() or a var(), is for the browser to work out.
      let outside = text
      for (let depth = 0; depth < 64 && outside.includes('('); depth++) outside = outside.replace(/\([^()]*\)/g, '')
      return /[*/]|\s[+-]\s/.test(outside) ? `calc(${text})` : text
    }
    const parts = quantities.map(quantity => {
      if ('calc' in quantity) {
        if (/NaN|Infinity/.test(quantity.calc)) throw new Unusable(`${excerpt(value)} does not give a finite number`)
        return `calc(${quantity.calc})`
      }
      if (!Number.isFinite(quantity.amount)) throw new Unusable(`${excerpt(value)} does not give a finite number`)
      const part = spell(tidy(quantity.amount), quantity.unit, context)
      if (part === undefined) throw invalid(value, kind)
      return part
    })
    return parts.length > 1 ? parts.join(' ') : parts[0]!
  }
}

/** Density-independent pixels, from the mobile platforms, are CSS pixels. */
const length = (amount: number, unit: string) =>
  /^(|dp|sp)$/.test(unit) ? `${amount}px` : LENGTH.test(unit) ? `${amount}${unit}` : undefined

/** Nobody sets lines four times the size of their text. */
const LEAST_PIXEL_LINE_HEIGHT = 4

export const dimension = measure('a length', length)

export const number = measure('a number', (amount, unit, context) => {
  const spelt = unit ? length(amount, unit) : amount
  if (context.isStrict && typeof spelt === 'string')
    context.warn('format', `is ${spelt}, but a number has no unit. It was kept`)
  return spelt
})

export const duration = measure('a duration', (amount, unit, context) => {
  if (context.isStrict && amount && !unit)
    context.warn('format', `gives the duration ${amount} no unit, so it is in ms`)
  return /^(|ms|s)$/.test(unit) ? `${amount}${unit || 'ms'}` : undefined
})

export const percentage = measure('a percentage', (amount, unit) => (/^%?$/.test(unit) ? `${amount}%` : undefined))

export const opacity = measure('an opacity', (amount, unit) =>
  unit === '%' || (!unit && amount > 1) ? `${amount}%` : unit ? undefined : amount,
)

export const letterSpacing = measure('a letter spacing', (amount, unit) =>
  unit === '%' ? `${tidy(amount / 100)}em` : length(amount, unit),
)

const spellLineHeight = measure('a line height', (amount, unit, { isStudio }) => {
  if (unit === '%') return tidy(amount / 100)
  return unit || (isStudio && amount >= LEAST_PIXEL_LINE_HEIGHT) ? length(amount, unit) : amount
})

export function lineHeight(value: Json, context: Context): TokenValue {
  const spelt = spellLineHeight(value, context)
  return spelt === 'auto' ? 'normal' : spelt
}
