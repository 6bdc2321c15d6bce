import { toHex } from './color.js'
import { toOklch, type Rgb } from './oklch.js'

/** Bare channels, which an app's CSS wraps in the function of that name. A comma says that commas part them. */
export type Channels = `${'rgb' | 'hsl'}${'' | ','}` | 'oklch'

/** A form that a token's colour has to take. None has alpha. */
export type Notation = Channels | 'hex'

const round = (value: number, decimals: number) => Number(value.toFixed(decimals))

function toHsl(bytes: Rgb): (string | number)[] {
  const [red, green, blue] = bytes.map(byte => byte / 255) as [number, number, number]
  const max = Math.max(red, green, blue)
  const range = max - Math.min(red, green, blue)
  const lightness = max - range / 2
  const saturation = range && range / (1 - Math.abs(2 * lightness - 1))
  const turn = max === red ? green - blue + 6 * range : max === green ? blue - red + 2 * range : red - green + 4 * range
  const hue = range && (turn / range) % 6
  return [round(hue * 60, 2), `${round(saturation * 100, 2)}%`, `${round(lightness * 100, 2)}%`]
}

/** Writes the colour that was read from `text`, with enough decimals for CSS to give back each byte. */
export function toNotation(notation: Notation, color: Rgb, text: string): string {
  const bytes = color.map(Math.round)
  if (notation === 'hex') return toHex(bytes)
  if (notation !== 'oklch') return (notation[0] === 'h' ? toHsl(bytes) : bytes).join(`${notation[3] ?? ''} `)
  // Its own channels may lie outside sRGB.
  if (/^oklch/i.test(text)) return text.split(/[(/)]/)[1]!.trim()
  const [lightness, chroma, hue] = toOklch(bytes).map(part => round(part, 5)) as [number, number, number]
  return `${round(lightness * 100, 3)}% ${chroma} ${chroma && round((hue + 360) % 360, 3)}`
}
