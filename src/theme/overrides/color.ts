import { angleBetween, fromOklch, type Rgb } from './oklch.js'

/** A colour as an sRGB screen shows it. */
export interface Color {
  rgb: Rgb
  alpha: number
}

const MAX_LENGTH = 100
const NUMBER = /[+-]?(?:\d*\.)?\d+/g
const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i

// These match the shape of a colour: its text with `0` in place of each number.
const CHANNELS = /^0(deg)? +0% +0%( *\/ *0%?)?$/i
const SPACED = /^(rgba?\( *0%? +0%? +0%?|hsla?\( *0(deg)? +0%? +0%?|oklch\( *0%? +0%? +0(deg)?) *(\/ *0%? *)?\)$/i
const WITH_COMMAS = /^(rgba?\( *0(%?) *, *0\2 *, *0\2|hsla?\( *0(deg)? *, *0% *, *0%) *(, *0%? *)?\)$/i

export const clamp = (value: number, max: number) => Math.min(Math.max(value, 0), max)

/**
 * Reads hex, `rgb()`, `hsl()` or `oklch()` of plain numbers, or bare HSL channels, and clamps them as
 * CSS does. Values may be untrusted: text that it accepts is that one colour to CSS, and nothing more.
 */
export function parseColor(text: unknown): Color | undefined {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return
  if (HEX.test(text)) {
    const digits = text.length > 5 ? text : text.replace(/\w/g, '$&$&')
    const bytes = digits.match(/\w\w/g)!.map(pair => parseInt(pair, 16))
    return { rgb: bytes.slice(0, 3), alpha: (bytes[3] ?? 255) / 255 }
  }
  const shape = text.replace(NUMBER, '0')
  if (![CHANNELS, SPACED, WITH_COMMAS].some(form => form.test(shape))) return

  const numbers = text.match(NUMBER)!.map(Number)
  const units = shape.match(/0%?/g)!
  /** The number at a place, where 100% stands for `full`. */
  const read = (at: number, full: number) => (units[at] === '0%' ? (numbers[at]! / 100) * full : (numbers[at] ?? full))
  const rgb = /^rgb/i.test(text)
    ? [0, 1, 2].map(at => read(at, 255))
    : /^oklch/i.test(text)
      ? fromOklch(clamp(read(0, 1), 1), Math.max(read(1, 0.4), 0), numbers[2]!)
      : fromHsl(numbers[0]!, clamp(numbers[1]! / 100, 1), clamp(numbers[2]! / 100, 1))
  return { rgb: rgb.map(byte => clamp(byte, 255)), alpha: clamp(read(3, 1), 1) }
}

/** What was typed, without the spaces round it or a closing `;`. */
export const trim = (text: string) => text.trim().replace(/;$/, '').trim()

/** Reads an opaque colour as someone may have typed it. */
export function parseOpaque(text: unknown): Rgb | undefined {
  const color = typeof text === 'string' ? (parseColor(trim(text)) ?? parseColor(`#${trim(text)}`)) : undefined
  return color?.alpha === 1 ? color.rgb : undefined
}

function fromHsl(hue: number, saturation: number, lightness: number): Rgb {
  const reach = saturation * Math.min(lightness, 1 - lightness)
  // A channel is full within 60° of its own hue, and empty from 120°.
  return [0, 120, 240].map(own => 255 * (lightness + reach * (1 - clamp(angleBetween(hue, own) / 30 - 2, 2))))
}

export function toHex(bytes: Rgb): string {
  return `#${bytes.map(byte => byte.toString(16).padStart(2, '0')).join('')}`
}
