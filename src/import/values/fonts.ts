import type { TokenValue } from '../../theme/tokens/types.js'
import { quote } from '../css/text.js'
import type { Json } from '../input/json.js'
import { number } from './measures.js'
import { invalid, type Context } from './scope.js'

const WEIGHTS: [number, ...string[]][] = [
  [100, 'thin', 'hairline'],
  [200, 'extralight', 'ultralight'],
  [300, 'light'],
  [400, 'normal', 'regular', 'book', 'roman', ''],
  [500, 'medium'],
  [600, 'semibold', 'demibold'],
  [700, 'bold'],
  [800, 'extrabold', 'ultrabold'],
  [900, 'black', 'heavy'],
  [950, 'extrablack', 'ultrablack'],
]

/** A quoted name, a `var()`, or anything up to a comma. */
const FAMILY = /\s*((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|var\((?:[^()]|\([^()]*\))*\))(?=\s*(?:,|$))|[^,]+)/gs
const READY = /^("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|var\(.*\)|-?[a-z][\w-]*)$/is
const RESERVED = /^(initial|unset|revert|revert-layer|default)$/i

export function splitFamilies(stack: string): string[] {
  return Array.from(stack.matchAll(FAMILY), match => match[1]!.trim()).filter(Boolean)
}

export function fontFamily(value: Json, context: Context): string {
  if (Array.isArray(value) && value.length) return value.map(name => context.part('fontFamily', name)).join(', ')
  const names = typeof value === 'string' ? splitFamilies(value) : []
  if (!names.length) throw invalid(value, 'a font name')
  return names.map(name => (READY.test(name) && !RESERVED.test(name) ? name : quote(name))).join(', ')
}

/** Design tools fold the slant into the weight: `Semi Bold Italic`. */
export function slantOf(weight: Json | undefined): string | undefined {
  return typeof weight === 'string' ? /italic|oblique/.exec(weight.toLowerCase())?.[0] : undefined
}

export function fontWeight(value: Json, context: Context): TokenValue {
  const text = typeof value === 'string' ? value.replace(/italic|oblique/i, '') : undefined
  const name = text?.toLowerCase().replace(/[\s_-]/g, '')
  const named = value === '' ? undefined : WEIGHTS.find(([, ...names]) => names.includes(name!))
  if (named) return named[0]
  if (text && /^(var\(|bolder$|lighter$)/.test(text)) return text
  const weight = /^[\d\s.()*/+-]+$/.test(text ?? '') || typeof value === 'number' ? number(text ?? value, context) : ''
  if (typeof weight === 'number' && weight >= 1 && weight <= 1000) return weight
  throw invalid(value, 'a font weight')
}
