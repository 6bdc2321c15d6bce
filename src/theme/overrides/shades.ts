import { clamp } from './color.js'
import { fromOklch, toOklch, type Oklch, type Rgb } from './oklch.js'

/** `wanted` if it passes, or else a number on the way to `safe` that only just does. */
function nearestPassing(wanted: number, safe: number, passes: (value: number) => boolean): number {
  if (passes(wanted)) return wanted
  for (let step = 0; step < 10; step++) {
    const middle = (wanted + safe) / 2
    if (passes(middle)) safe = middle
    else wanted = middle
  }
  return safe
}

/** The 8-bit colour, with less chroma if sRGB lacks it. */
export function paint(...[lightness, chroma, hue]: Oklch): Rgb {
  const withChroma = (amount: number) => fromOklch(lightness, amount, hue).map(Math.round)
  return withChroma(nearestPassing(chroma, 0, amount => withChroma(amount).every(byte => byte >= 0 && byte <= 255)))
}

/** A dark yellow looks olive, so it turns this many degrees toward amber. Hues far from yellow stay. */
export function warm(hue: number, amount: number): number {
  return hue - amount * clamp(1.5 - Math.abs(hue - 95) / 20, 1)
}

/**
 * The colour itself if it passes. Otherwise a shade of it that does: lighter on a dark page, and
 * darker on a light one. Each candidate is tested as the 8-bit colour that it would be.
 */
export function adjust(color: Rgb, dark: boolean, passes: (color: Rgb) => boolean): Rgb {
  if (passes(color)) return color
  const [own, chroma, hue] = toOklch(color)
  function shade(lightness: number) {
    const moved = Math.abs(lightness - own)
    // Navy and pastels have little chroma, and would look grey at a middle lightness.
    const richer = Math.max(chroma, Math.min(chroma * (1 + 3 * moved), 0.13))
    return paint(lightness, richer, warm(hue, dark ? 0 : clamp(moved * 50, 14)))
  }
  const from = (lightness: number) => nearestPassing(lightness, Number(dark), each => passes(shade(each)))
  const nearest = from(own)
  // What only just passes is dim on a dark page. A grey that does looks disabled, so black ends near white.
  const further = Math.max(dark ? 0.12 : 0, 0.5 - chroma * 8)
  return shade(from(clamp(nearest + (nearest - own) * further, 1)))
}
