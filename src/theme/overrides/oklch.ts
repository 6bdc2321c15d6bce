/** Red, green and blue in sRGB, from 0 to 255. */
export type Rgb = readonly number[]

/** Lightness from 0 to 1, chroma, and hue in degrees. */
export type Oklch = readonly [lightness: number, chroma: number, hue: number]

// The matrices of Björn Ottosson's definition of Oklab.
const RGB_TO_LMS = [
  [0.41222147, 0.53633254, 0.05144599],
  [0.2119035, 0.68069955, 0.10739696],
  [0.08830246, 0.28171884, 0.6299787],
]
const LMS_TO_LAB = [
  [0.21045426, 0.79361779, -0.00407205],
  [1.9779985, -2.42859221, 0.45059371],
  [0.02590404, 0.78277177, -0.80867577],
]
const LAB_TO_LMS = [
  [1, 0.39633778, 0.21580376],
  [1, -0.10556135, -0.06385417],
  [1, -0.08948418, -1.29148555],
]
const LMS_TO_RGB = [
  [4.07674166, -3.30771159, 0.23096993],
  [-1.268438, 2.6097574, -0.3413194],
  [-0.00419609, -0.70341861, 1.7076147],
]
const DEGREE = Math.PI / 180

export const dot = (a: number[], b: number[]) => a[0]! * b[0]! + a[1]! * b[1]! + a[2]! * b[2]!
const multiply = (matrix: number[][], vector: number[]) => matrix.map(row => dot(row, vector))

/** The amount of light in each channel, from 0 to 1. */
export function toLinear(color: Rgb): number[] {
  return color.map(byte => byte / 255).map(part => (part > 0.04045 ? ((part + 0.055) / 1.055) ** 2.4 : part / 12.92))
}

/** The shorter way round from one hue to another, in degrees. */
export function angleBetween(one: number, other: number): number {
  return Math.abs(((((one - other) % 360) + 540) % 360) - 180)
}

export function toOklch(color: Rgb): Oklch {
  const roots = multiply(RGB_TO_LMS, toLinear(color)).map(Math.cbrt)
  const [lightness, a, b] = multiply(LMS_TO_LAB, roots) as [number, number, number]
  return [lightness, Math.hypot(a, b), Math.atan2(b, a) / DEGREE]
}

/** A colour that sRGB lacks has a channel below 0 or above 255. */
export function fromOklch(...[lightness, chroma, hue]: Oklch): Rgb {
  const lab = [lightness, chroma * Math.cos(hue * DEGREE), chroma * Math.sin(hue * DEGREE)]
  const lms = multiply(LAB_TO_LMS, lab).map(root => root ** 3)
  return multiply(LMS_TO_RGB, lms).map(
    part => 255 * (part > 0.0031308 ? 1.055 * part ** (1 / 2.4) - 0.055 : part * 12.92),
  )
}
