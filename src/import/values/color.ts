import { converter, interpolateWithPremultipliedAlpha, parse, type Color } from 'culori'
import { dig, isObject, textOf, type Json } from '../input/json.js'
import { excerpt } from '../problems.js'
import { invalid, tidy, Unusable, warnOfUnknownParts, type Context } from './scope.js'

const OWN_FUNCTION = new Set(['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'])
const IN_COLOR_FUNCTION = new Set([
  'srgb',
  'srgb-linear',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz-d65',
  'xyz-d50',
])

/** Colours that only a browser can work out, and the gradients that Tokens Studio files under colour. */
const FOR_THE_BROWSER =
  /^(currentcolor$|(var|color-mix|light-dark|contrast-color|[a-z-]+-gradient)\(|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\((from\s|.*\b(var|calc)\())/is

/** Parses what CSS takes for a colour. On its own, culori also takes `fff` and spaces of its own. */
export function parseColor(text: string): Color | undefined {
  if (/^[\da-f]+$|^color\(\s*--/i.test(text)) return undefined
  try {
    return parse(text.toLowerCase())
  } catch {
    return undefined
  }
}

const alphaSuffix = (alpha: number) => (alpha < 1 ? ` / ${tidy(Math.max(alpha, 0))}` : '')

function spellSrgb(channels: number[], alpha: number): string {
  const bytes = channels.map(channel => Math.round(channel * 255))
  // Files round their channels to two or three places, so this much off a byte is that byte.
  const isExact = bytes.every((byte, at) => byte >= 0 && byte <= 255 && Math.abs(byte - channels[at]! * 255) < 0.13)
  if (!isExact) return `color(srgb ${channels.map(tidy).join(' ')}${alphaSuffix(alpha)})`
  if (alpha < 1) return `rgb(${bytes.join(' ')}${alphaSuffix(alpha)})`
  return `#${bytes.map(byte => byte.toString(16).padStart(2, '0')).join('')}`
}

/** A computed colour: to the nearest byte in sRGB, or as Display P3 if sRGB cannot hold it. */
function spellComputed(color: Color): string {
  const { r, g, b, alpha = 1 } = converter('rgb')(color)
  if ([r, g, b].every(channel => channel > -0.002 && channel < 1.002)) {
    const channels = [r, g, b].map(channel => Math.abs(Math.round(channel * 255)) / 255)
    return spellSrgb(channels, alpha)
  }
  const wide = converter('p3')(color)
  return `color(display-p3 ${[wide.r, wide.g, wide.b].map(tidy).join(' ')}${alphaSuffix(alpha)})`
}

const asNumber = (value: Json | undefined) =>
  typeof value === 'string' && /^-?[\d.]+$/.test(value) ? Number(value) : value

const ANY = [-Infinity, Infinity] as const
const UNIT = [0, 1] as const
const HUNDRED = [0, 100] as const
const POSITIVE = [0, Infinity] as const
const HUE = [0, 360] as const
/** White under D65 has a Z of 1.09. */
const XYZ = [0, 1.1] as const

/** The range of each component, where it is not from 0 to 1. */
const RANGES = new Map<string, (readonly [number, number])[]>([
  ['hsl', [HUE, HUNDRED, HUNDRED]],
  ['hwb', [HUE, HUNDRED, HUNDRED]],
  ['lab', [HUNDRED, ANY, ANY]],
  ['lch', [HUNDRED, POSITIVE, HUE]],
  ['oklab', [UNIT, ANY, ANY]],
  ['oklch', [UNIT, POSITIVE, HUE]],
  ['xyz-d65', [XYZ, XYZ, XYZ]],
  ['xyz-d50', [XYZ, XYZ, XYZ]],
])

/** Says which component is outside its range. One that `isFar` is on another scale, such as 0 to 255. */
function findOutlier(space: string, components: (Json | undefined)[]): { cause: string; isFar: boolean } | undefined {
  const outliers = components.flatMap((part, at) => {
    const range = RANGES.get(space)?.[at] ?? UNIT
    const [least, most] = range
    const gap = typeof part === 'number' ? Math.max(least - part, part - most) : 0
    const span = most === Infinity ? `from ${least} up` : `from ${least} to ${most}`
    const cause = `the ${space} component ${excerpt(part)}, where the range is ${span}`
    return gap > 0.001 ? [{ cause, isFar: range !== HUE && gap > (most - least) / 2 }] : []
  })
  return outliers.find(({ isFar }) => isFar) ?? outliers[0]
}

function fromObject(value: Json, context: Context): string {
  const field = (key: string) => context.data(dig(value, key))
  const space = textOf(field('colorSpace'))?.trim().toLowerCase() ?? ''
  const given = field('components') ?? field('channels')
  const components = Array.isArray(given) ? given.map(part => asNumber(context.data(part))) : []
  const alpha = asNumber(field('alpha')) ?? 1
  if (typeof alpha !== 'number' || alpha < 0 || alpha > 1) throw invalid(alpha, 'an alpha from 0 to 1')

  const isKnown = OWN_FUNCTION.has(space) || IN_COLOR_FUNCTION.has(space)
  const fallback = () => parseColor(textOf(field('hex')) ?? '')
  if (!isKnown || components.length !== 3 || !components.every(part => part === 'none' || Number.isFinite(part))) {
    if (!fallback()) throw invalid(value, 'a colour with a known "colorSpace" and three "components"')
    context.warn('format', 'has no known "colorSpace" with three "components", so its "hex" was used')
    return spellComputed({ ...fallback()!, alpha })
  }
  const outlier = findOutlier(space, components)
  if (outlier?.isFar) {
    if (!fallback()) throw new Unusable(`it has ${outlier.cause}`)
    context.warn('format', `has ${outlier.cause}, so its "hex" was used`)
    return spellComputed({ ...fallback()!, alpha })
  }
  if (outlier) context.warn('format', `has ${outlier.cause}. It was kept`)
  warnOfUnknownParts(value, ['colorSpace', 'components', 'channels', 'alpha', 'hex'], context)
  if (space === 'srgb' && !components.includes('none')) return spellSrgb(components as number[], alpha)
  const parts = components.map((part, at) =>
    typeof part === 'number' ? `${tidy(part)}${at && space.startsWith('h') ? '%' : ''}` : 'none',
  )
  return `${OWN_FUNCTION.has(space) ? `${space}(` : `color(${space} `}${parts.join(' ')}${alphaSuffix(alpha)})`
}

function amountOf(value: Json | undefined, context: Context): number {
  const text = context.literal('number', value)
  const amount = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text)
  if (Number.isNaN(amount)) throw invalid(value, 'an amount from 0 to 1')
  return Math.min(Math.max(amount, 0), 1)
}

export function color(value: Json, context: Context): string {
  if (isObject(value)) return fromObject(value, context)
  const text = textOf(value)?.trim() ?? ''
  // Tokens Studio sets an alpha with `rgba({color}, 0.5)`.
  const [, inner = '', alpha] = /^rgba?\((.*),([^,()]*)\)$/is.exec(text) ?? []
  const faded = parseColor(inner.trim())
  if (faded) return spellComputed({ ...faded, alpha: amountOf(alpha, context) })
  if (parseColor(text) || FOR_THE_BROWSER.test(text)) return text
  throw invalid(value, 'a colour')
}

/** Moves a colour part of the way to white (1) or black (0), as Tokens Studio does in each space. */
function shade(base: Color, mode: 'lch' | 'hsl' | 'p3' | 'rgb', end: 0 | 1, amount: number): Color {
  const move = (from: number, to: number) => from + (to - from) * amount
  const start = converter(mode)(base)
  if (start.mode === 'lch') return { ...start, l: move(start.l, end * 100), c: move(start.c, 0) }
  if (start.mode === 'hsl') return { ...start, l: move(start.l, end) }
  return { ...start, r: move(start.r, end), g: move(start.g, end), b: move(start.b, end) }
}

/** Applies a Tokens Studio modifier: `lighten`, `darken`, `mix` or `alpha`. */
export function modifyColor(text: string, modifier: Json, context: Context): string {
  const read = (css: string) => {
    const parsed = parseColor(css)
    if (!parsed) throw new Unusable(`${excerpt(css)} cannot be modified before the browser has worked it out`)
    return parsed
  }
  const base = read(text)
  const amount = amountOf(dig(modifier, 'value'), context)
  const space = dig(modifier, 'space')
  const mode = space === 'lch' || space === 'hsl' || space === 'p3' ? space : 'rgb'
  const type = dig(modifier, 'type')
  if (type === 'alpha') return spellComputed({ ...base, alpha: amount })
  if (type === 'lighten' || type === 'darken')
    return spellComputed(shade(base, mode, type === 'lighten' ? 1 : 0, amount))
  if (type !== 'mix') throw invalid(type, 'a colour modifier')
  const other = read(context.literal('color', dig(modifier, 'color')))
  return spellComputed(interpolateWithPremultipliedAlpha([base, other], mode)(amount))
}
