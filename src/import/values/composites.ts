import type { TokenTree } from '../../theme/tokens/types.js'
import { dig, entriesOf, isObject, type Json, type JsonObject } from '../input/json.js'
import { slantOf } from './fonts.js'
import { invalid, tidy, type Context, type Css } from './scope.js'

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

export function cubicBezier(value: Json, context: Context): string {
  if (typeof value === 'string' && EASING.test(value)) return value
  const list = typeof value === 'string' ? value.split(',') : Array.isArray(value) ? value : []
  const points = list.length === 4 ? list.map(point => Number(context.literal('number', point))) : [NaN]
  if (points.every((point, at) => Number.isFinite(point) && (at % 2 || (point >= 0 && point <= 1)))) {
    return `cubic-bezier(${points.join(', ')})`
  }
  throw invalid(value, 'four numbers of a Bézier curve, with each x from 0 to 1')
}

export function strokeStyle(value: Json, context: Context): string {
  if (typeof value === 'string' && LINE_STYLE.test(value)) return value
  const dashes = context.data(dig(value, 'dashArray'))
  if (!Array.isArray(dashes)) throw invalid(value, 'a stroke style')
  const pattern = dashes.map(dash => context.literal('dimension', dash)).join(' ')
  context.warn(`became "dashed": a CSS border cannot take the dash pattern ${pattern}`)
  return 'dashed'
}

export const border = composite('a border', ({ width, style, color }, context) =>
  [
    context.part('dimension', width),
    context.part('strokeStyle', filled(style) ?? 'solid'),
    context.part('color', color),
  ].join(' '),
)

export const transition = composite('a transition', ({ duration, timingFunction, delay }, context) =>
  [
    context.part('duration', duration),
    context.part('cubicBezier', timingFunction ?? 'ease'),
    context.part('duration', delay ?? 0),
  ].join(' '),
)

const shadowLayer = composite('a shadow', (layer, context) => {
  const lengths = [layer.offsetX ?? layer.x, layer.offsetY ?? layer.y, layer.blur, layer.spread]
  const inset = context.data(layer.inset) === true || layer.type === 'innerShadow' ? 'inset ' : ''
  const sizes = lengths.map(length => context.part('dimension', filled(length) ?? 0))
  return `${inset}${sizes.join(' ')} ${context.part('color', layer.color)}`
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
  const { fontStyle, fontWeight, fontSize, lineHeight, fontFamily } = parts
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
