import { converter, interpolateWithPremultipliedAlpha, type Color, type Mode, type Rgb } from 'culori'
import valueParser, { type Node } from 'postcss-value-parser'
import { depthOf, unescapeName } from '../css/text.js'
import { excess } from '../limits.js'
import { parseColor } from '../values/color.js'
import type { Scheme } from '../words.js'

/** Channels with no function around them, which a stylesheet wraps: `hsl(var(--primary))`. */
const BARE_CHANNELS: [RegExp, string][] = [
  [/^-?[\d.]+(deg)?[\s,]+[\d.]+%[\s,]+[\d.]+%(\s*\/\s*[\d.]+%?)?$/, 'hsl'],
  [/^[\d.]+%\s+[\d.]+\s+[\d.]+(\s*\/\s*[\d.]+%?)?$/, 'oklch'],
  [/^\d{1,3}[\s,]+\d{1,3}[\s,]+\d{1,3}(\s*\/\s*[\d.]+%?)?$/, 'rgb'],
]

const MIX_SPACES = new Map<string, Mode>([
  ['srgb', 'rgb'],
  ['srgb-linear', 'lrgb'],
  ['xyz', 'xyz65'],
  ...(['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'] as const).map(mode => [mode, mode] as const),
])

function argumentsOf(nodes: Node[]): Node[][] {
  const list: Node[][] = [[]]
  for (const node of nodes) {
    if (node.type === 'div' && node.value === ',') list.push([])
    else if (node.type !== 'space') list.at(-1)!.push(node)
  }
  return list
}

/** Returns a function that gives a variable's value with each `var()` filled in, or undefined if it is unset. */
export function createSubstituter(valueOf: (name: string) => string | undefined): (name: string) => string | undefined {
  const known = new Map<string, string | undefined>()
  let depth = 0

  function fill(nodes: Node[]): string | undefined {
    let isValid = true
    let length = 0
    const text = valueParser.stringify(nodes, node => {
      if (node.type !== 'function' || node.value.toLowerCase() !== 'var') return undefined
      const comma = node.nodes.findIndex(({ value }) => value === ',')
      const named = valueParser.stringify(comma < 0 ? node.nodes : node.nodes.slice(0, comma))
      const value = get(unescapeName(named)) ?? (comma < 0 ? undefined : fill(node.nodes.slice(comma + 1)))
      isValid &&= value !== undefined && !excess('expansion', (length += value.length))
      return isValid ? value : ''
    })
    return isValid ? text : undefined
  }

  function get(name: string): string | undefined {
    if (!known.has(name) && !excess('aliasDepth', depth)) {
      // As in CSS, a variable that depends on itself is unset.
      known.set(name, undefined)
      const value = valueOf(name)
      depth++
      if (value !== undefined && value !== 'initial')
        known.set(name, /var\(/i.test(value) ? fill(valueParser(value).nodes) : value)
      depth--
    }
    return known.get(name)
  }
  return get
}

function mix(parts: Node[][], scheme: Scheme): Color | undefined {
  const method = parts.length === 3 ? parts.shift()!.map(node => node.value.toLowerCase()) : ['in', 'oklab']
  const mode = method.length === 2 ? MIX_SPACES.get(method[1]!) : undefined
  const isShare = (node: Node) => /^[\d.]+%$/.test(node.value)
  const [a, b] = parts.map(nodes => readColor(valueParser.stringify(nodes.filter(node => !isShare(node))), scheme))
  if (!mode || !a || !b) return undefined
  const [first, second] = parts.map(nodes => nodes.filter(isShare).map(node => parseFloat(node.value))[0])
  const shareOfB = second ?? 100 - (first ?? 50)
  const total = (first ?? 100 - shareOfB) + shareOfB
  if (!total) return undefined
  const mixed = interpolateWithPremultipliedAlpha([a, b], mode)(shareOfB / total)
  return { ...mixed, alpha: ((mixed.alpha ?? 1) * Math.min(total, 100)) / 100 }
}

function readColor(text: string, scheme: Scheme): Color | undefined {
  const wrapper = BARE_CHANNELS.find(([pattern]) => pattern.test(text))?.[1]
  if (wrapper) return parseColor(`${wrapper}(${text})`)
  if (!/^(light-dark|color-mix)\(/i.test(text)) return parseColor(text)
  const [call, more] = valueParser(text).nodes
  if (call?.type !== 'function' || more || excess('nesting', depthOf(text))) return undefined
  const parts = argumentsOf(call.nodes)
  if (/^color-mix/i.test(text)) return mix(parts, scheme)
  return readColor(valueParser.stringify(parts[Number(scheme === 'dark')] ?? []), scheme)
}

export const isColor = (text: string) => readColor(text.trim(), 'light') !== undefined

/** The colour that an sRGB screen shows for a CSS value, or undefined if that cannot be told. */
export function toScreenColor(text: string | undefined, scheme: Scheme): Rgb | undefined {
  const color = text === undefined ? undefined : readColor(text.trim(), scheme)
  if (!color) return undefined
  const { r = 0, g = 0, b = 0, alpha = 1 } = converter('rgb')(color) as Partial<Rgb>
  // Chromium clips a channel that the screen cannot show, after multiplying it by the alpha.
  const clip = (channel: number) => Math.min(Math.max(channel, 0), 1 / alpha)
  return { mode: 'rgb', r: clip(r), g: clip(g), b: clip(b), alpha }
}
