import { clamp, parseOpaque, toHex } from './color.js'
import { ratioOf } from './contrast.js'
import { angleBetween, toOklch, type Oklch, type Rgb } from './oklch.js'
import { adjust, paint, warm } from './shades.js'

/** Options of `palette`. */
export interface PaletteOptions {
  /**
   * Keeps the brand as `primary` wherever it can be seen, though it may be too faint for text. Write links in `link`.
   *
   * @remarks
   * `primary` is then the brand unless its ratio to the page is under 1.25 in light, or 2 in dark. Of the promises for
   * `primary`, only that for its label at rest holds.
   */
  keepBrand?: boolean
}

type Surface =
  'card' | 'popover' | 'primary' | 'secondary' | 'muted' | 'accent' | `sidebar${'' | '-primary' | '-accent'}`
type ColorName =
  | Surface
  | `${Surface}-foreground`
  | `${'' | 'sidebar-'}${'background' | 'border' | 'ring'}`
  | `chart-${1 | 2 | 3 | 4 | 5}`
  | 'foreground'
  | 'input'
  | 'link'

/** Colours by shadcn's names, in six-digit hex, for each scheme. */
export type Palette = Record<'light' | 'dark', { [Name in ColorName]?: string }>

const TEXT = 4.5
const GRAPHIC = 3
const WHITE = [255, 255, 255]
const BLACK = [0, 0, 0]

/** Less chroma than this shows no hue. */
const GREY = 0.02

/**
 * Blue, orange, teal, violet, pink and green, which stay clear at the lightness that a light page demands, as
 * yellow does not. No hue is within 40° of more than two of them, so four always differ from the brand.
 */
const CHART_COLORS: Oklch[] = [
  [0.57, 0.18, 258],
  [0.665, 0.17, 52],
  [0.63, 0.12, 185],
  [0.53, 0.18, 305],
  [0.65, 0.18, 0],
  [0.6, 0.15, 138],
]

const standsOut = (surfaces: Rgb[], ratio: number) => (color: Rgb) =>
  surfaces.every(surface => ratioOf(color, surface) >= ratio)

function createScheme(brand: Rgb, dark: boolean, keepBrand?: boolean): Palette['light'] {
  const [, chroma, hue] = toOklch(brand)
  /** A grey with some of the brand's hue: its lightness and greatest chroma on a light page, then on a dark one. */
  function tint(...tones: [number, number, number, number]) {
    const [lightness, most] = tones.slice(dark ? 2 : 0) as [number, number]
    return paint(lightness, most * clamp(chroma * 8, 1), warm(hue, lightness < 0.9 ? 25 : 8))
  }
  const fit = (color: Rgb, passes: (color: Rgb) => boolean) => adjust(color, dark, passes)

  const background = tint(1, 0, 0.16, 0.008)
  const card = tint(1, 0, 0.205, 0.01)
  const sidebar = tint(0.982, 0.005, 0.19, 0.01)
  const muted = tint(0.968, 0.006, 0.26, 0.012)
  const accent = tint(0.955, 0.025, 0.28, 0.035)
  const border = tint(0.92, 0.008, 0.3, 0.012)
  const foreground = tint(0.2, 0.015, 0.97, 0.004)
  const onAccent = tint(0.35, 0.09, 0.93, 0.04)
  const isText = standsOut([background, card, sidebar, muted, accent], TEXT)
  const isGraphic = standsOut([background, card, sidebar], GRAPHIC)

  const labels = [WHITE, tint(0.18, 0.03, 0.18, 0.03), BLACK]
  const labelOf = (fill: Rgb) => labels.find(standsOut([fill], TEXT))!
  const link = fit(brand, color => {
    // Under the pointer a button is 90% opaque. No surface fades it more than the page, rounded or not.
    const hover = color.map((byte, at) => byte * 0.9 + background[at]! * 0.1)
    return isText(color) && standsOut([hover, hover.map(Math.round)], TEXT)(labelOf(color))
  })
  const isVisible = standsOut([background], dark ? 2 : 1.25)
  // Black or white that cannot be kept has no hue to stay near.
  const primary = keepBrand && (chroma > GREY || isVisible(brand)) ? fit(brand, isVisible) : link
  const ring = fit(brand, isGraphic)
  // Both schemes pick the same hues, so a series is still itself after a switch.
  const series = CHART_COLORS.filter(other => chroma < GREY || angleBetween(hue, other[2]) > 40)
    .slice(0, 4)
    .map(([lightness, ...rest]) => fit(paint(lightness + (dark ? 0.1 : 0), ...rest), isGraphic))
  const charts = [dark ? link : ring, ...series]

  const alsoInSidebar = {
    background,
    foreground,
    primary,
    'primary-foreground': labelOf(primary),
    accent,
    'accent-foreground': onAccent,
    border,
    ring,
  }
  const colors = {
    ...alsoInSidebar,
    card,
    'card-foreground': foreground,
    popover: card,
    'popover-foreground': foreground,
    secondary: tint(0.945, 0.012, 0.29, 0.016),
    'secondary-foreground': foreground,
    muted,
    'muted-foreground': fit(tint(0.52, 0.02, 0.72, 0.016), isText),
    input: fit(tint(0.645, 0.015, 0.52, 0.015), isGraphic),
    link,
    ...Object.fromEntries(charts.map((color, at) => [`chart-${at + 1}`, color])),
    ...Object.fromEntries(Object.entries(alsoInSidebar).map(([name, color]) => [`sidebar-${name}`, color])),
    sidebar,
    'sidebar-background': sidebar,
  }
  return Object.fromEntries(Object.entries(colors).map(([name, color]) => [name, toHex(color)]))
}

/**
 * A light and a dark theme from one brand colour, to pass as `overrides`. Text has a contrast of 4.5, and
 * inputs, rings and charts 3. Both themes are empty unless `brand` is an opaque colour.
 *
 * @remarks
 * The colours are six-digit hex, under shadcn's names except `destructive` and its label, with `sidebar-background` and
 * `link` besides. They may change between versions, so store the brand. It is tidied as an override is.
 *
 * A brand that meets these WCAG ratios is `primary` exactly, and another stays near it. They hold for any brand:
 *
 * - 4.5 for each `x-foreground` on `x`, and for primary's label under a 90% hover.
 * - 4.5 for `foreground`, `muted-foreground`, `link` and `primary` on `background`, `card`, `sidebar`, `muted` and `accent`.
 * - 3 for `input`, `ring` and the charts on `background`, `card` and `sidebar`.
 */
export function palette(brand: string | null | undefined, options?: PaletteOptions): Palette {
  const color = parseOpaque(brand)?.map(Math.round)
  const create = (dark: boolean) => (color ? createScheme(color, dark, options?.keepBrand) : {})
  return { light: create(false), dark: create(true) }
}
