import { parseOpaque } from './color.js'
import { dot, toLinear, type Rgb } from './oklch.js'

const brightness = (color: Rgb) => dot(toLinear(color), [0.2126, 0.7152, 0.0722]) + 0.05

export function ratioOf(one: Rgb, other: Rgb): number {
  const [a, b] = [brightness(one), brightness(other)]
  return Math.max(a / b, b / a)
}

/** The WCAG contrast ratio, from 1 to 21. It is undefined unless both are opaque colours, which are tidied as overrides are. */
export function contrast(text: string | null | undefined, background: string | null | undefined): number | undefined {
  const [one, other] = [text, background].map(parseOpaque)
  return one && other && ratioOf(one, other)
}
