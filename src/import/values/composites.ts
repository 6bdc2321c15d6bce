import type { TokenTree } from '../../theme/tokens/types.js'
import { dig, entriesOf, isObject, type Json, type JsonObject } from '../input/json.js'
import { quoteAll } from '../problems.js'
import { modifyColor } from './color.js'
import { slantOf } from './fonts.js'
import { invalid, tidy, warnOfUnknownParts, type Context, type Css } from './scope.js'

const LINE_STYLE = /^(none|hidden|solid|dashed|dotted|double|groove|ridge|outset|inset|var\(.*\))$/
const EASING = /^(linear|ease(-in)?(-out)?|step-(start|end)|(cubic-bezier|steps|linear|var)\(.*\))$/

/** The properties of typography that are not named after their type. */
const TYPOGRAPHY_TYPES = new Map([
  ['fontSize', 'dimension'],
  ['paragraphSpacing', 'dimension'],
  ['paragraphIndent', 'dimension'],
])

/** A composite may also be given as the CSS that it stands for. */
function composite(kind: string, spell: (fields: JsonObject, context: Context) => Css) {
  return (value: Json, context: Context): Css => {
    if (isObject(value)) return spell(value, context)
    if (typeof value === 'string' && /\d|^none$|var\(/.test(value)) return value.trim()
    throw invalid(value, kind)
  }
}

/** Design tools write an empty string for a field that was not filled in. */
const filled = (value: Json | undefined) => (value === '' || value === null ? undefined : value)

/** The format requires every part of a composite. `outcome` says what happens without one. */
function warnOfMissingParts(parts: JsonObject, outcome: string, context: Context): void {
  const missing = Object.keys(parts).filter(key => filled(parts[key]) === undefined)
  if (context.isStrict && missing.length) context.warn('format', `lacks ${quoteAll(missing)}, so ${outcome}`)
}

/** CSS lets a border or shadow go without a colour, and so do design tools, which leave the field empty. */
function colorOf({ color, alpha }: JsonObject, context: Context): string[] {
  if (filled(color) === undefined && (color !== undefined || !context.isStrict)) {
    warnOfMissingParts({ color }, 'it has the colour of the text', context)
    return []
  }
  // GitHub Primer sets an `alpha` beside the colour.
  if (typeof alpha !== 'number') return [context.part('color', color)]
  return [modifyColor(context.literal('color', color), { type: 'alpha', value: alpha }, context)]
}

export function cubicBezier(value: Json, context: Context): string {
  if (typeof value === 'string' && EASING.test(value.toLowerCase())) return value
  const list = typeof value === 'string' ? value.split(',') : Array.isArray(value) ? value : []
  const points = list.length === 4 ? list.map(point => Number(context.literal('number', point))) : [NaN]
  if (points.every((point, at) => Number.isFinite(point) && (at % 2 || (point >= 0 && point <= 1)))) {
    return `cubic-bezier(${points.join(', ')})`
  }
  throw invalid(value, 'four numbers of a Bézier curve, with each x from 0 to 1')
}

export function strokeStyle(value: Json, context: Context): string {
  if (typeof value === 'string' && LINE_STYLE.test(value.toLowerCase())) return value
  const dashes = context.data(dig(value, 'dashArray'))
  if (!Array.isArray(dashes)) throw invalid(value, 'a stroke style')
  const pattern = dashes.map(dash => context.literal('dimension', dash)).join(' ')
  context.warn('approximate', `became "dashed": a CSS border cannot take the dash pattern ${pattern}`)
  return 'dashed'
}

export const border = composite('a border', (fields, context) => {
  const { width, style } = fields
  const hasNoWidth = filled(width) === undefined && !context.isStrict && filled(fields.color) !== undefined
  const parts = [
    ...(hasNoWidth ? [] : [context.part('dimension', width)]),
    context.part('strokeStyle', filled(style) ?? 'solid'),
    ...colorOf(fields, context),
  ]
  warnOfMissingParts({ style }, 'it is solid', context)
  warnOfUnknownParts(fields, ['width', 'style', 'color', 'alpha'], context)
  return parts.join(' ')
})

export const transition = composite('a transition', (fields, context) => {
  const { duration, timingFunction, delay } = fields
  const parts = [
    context.part('duration', duration),
    context.part('cubicBezier', filled(timingFunction) ?? 'ease'),
    context.part('duration', filled(delay) ?? 0),
  ]
  warnOfMissingParts({ timingFunction, delay }, 'the default of CSS applies', context)
  warnOfUnknownParts(fields, ['duration', 'timingFunction', 'delay'], context)
  return parts.join(' ')
})

const shadowLayer = composite('a shadow', (layer, context) => {
  const { offsetX = layer.x, offsetY = layer.y, blur, spread } = layer
  const lengths = { offsetX, offsetY, blur, spread }
  if ([layer.color, ...Object.values(lengths)].every(part => filled(part) === undefined))
    throw invalid(layer, 'a shadow')
  const inset = context.data(layer.inset) ?? layer.type === 'innerShadow'
  const isInset = inset === true || inset === 'true'
  const sizes = Object.values(lengths).map(length => context.part('dimension', filled(length) ?? 0))
  const parts = [...(isInset ? ['inset'] : []), ...sizes, ...colorOf(layer, context)]
  if (!isInset && inset !== false && inset !== 'false')
    context.warn('format', 'has an "inset" that is neither true nor false, so it is not inset')
  warnOfMissingParts(lengths, '0 was taken', context)
  warnOfUnknownParts(layer, [...Object.keys(lengths), 'x', 'y', 'color', 'alpha', 'inset', 'type'], context)
  return parts.join(' ')
})

export function shadow(value: Json, context: Context): Css {
  if (!Array.isArray(value)) return shadowLayer(value, context)
  return value.map(layer => context.part('shadow', layer)).join(', ') || 'none'
}

function stopsOf(value: Json | undefined, context: Context): string[] {
  const stop = context.data(value)
  if (Array.isArray(stop)) return stop.flatMap(item => stopsOf(item, context))
  if (!isObject(stop)) throw invalid(stop, 'a gradient stop')
  const given = context.literal('number', stop.position)
  const position = given.endsWith('%') ? Number(given.slice(0, -1)) : Number(given) * 100
  if (Number.isNaN(position)) throw invalid(stop.position, 'a position from 0 to 1')
  warnOfUnknownParts(stop, ['color', 'position'], context)
  return [`${context.part('color', stop.color)} ${tidy(Math.min(Math.max(position, 0), 100))}%`]
}

/** The format gives stops and no direction. They run from left to right, as in its own examples. */
export function gradient(value: Json, context: Context): string {
  if (typeof value === 'string' && /^([a-z-]+-gradient|var)\(/.test(value)) return value
  const stops = stopsOf(value, context)
  if (!stops.length) throw invalid(value, 'a list of gradient stops')
  return `linear-gradient(90deg, ${(stops.length > 1 ? stops : [...stops, ...stops]).join(', ')})`
}

/** Converts each property by the type of its name. */
function properties(fields: JsonObject, context: Context, typeOf: (key: string) => string): TokenTree {
  const given = entriesOf(fields).filter(([, value]) => filled(value) !== undefined)
  if (!given.length) throw invalid(fields, 'a set of properties')
  return Object.fromEntries(given.map(([key, value]) => [key, context.convert(typeOf(key), value)]))
}

/** One value for each property, since `font` cannot hold them all, and `font` for those that it can. */
export const typography = composite('typography', (fields, context) => {
  const slant = slantOf(context.data(fields.fontWeight))
  const parts = {
    ...(slant && { fontStyle: slant }),
    ...properties(fields, context, key => TYPOGRAPHY_TYPES.get(key) ?? key),
  } as Record<string, string | number>
  const { fontStyle, fontWeight, fontSize, lineHeight, fontFamily, letterSpacing } = parts
  warnOfMissingParts(
    { fontFamily, fontSize, fontWeight, letterSpacing, lineHeight },
    'there is no token for that',
    context,
  )
  if (fontSize === undefined || fontFamily === undefined) return parts
  const size = lineHeight === undefined ? fontSize : `${fontSize}/${lineHeight}`
  return { ...parts, font: [fontStyle, fontWeight, size, fontFamily].filter(Boolean).join(' ') }
})

/** Tokens Studio's bundle of any properties. */
export const composition = composite('a composition', (fields, context) =>
  properties(fields, context, key => {
    if (/^fill$|Color$/.test(key)) return 'color'
    return /padding|Spacing$|radius|width|^(min|max)?height$|blur/i.test(key) && key !== 'letterSpacing'
      ? 'dimension'
      : key
  }),
)
