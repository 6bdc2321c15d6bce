import { blend, formatHex, wcagContrast, type Rgb } from 'culori'
import type { TokenTree } from '../../theme/tokens/types.js'
import { schemeOf } from '../assemble/axes.js'
import { combinationsOf, countCombinations } from '../combinations.js'
import { unescapeName } from '../css/text.js'
import { excess } from '../limits.js'
import { leavesOf } from '../values/scope.js'
import type { Scheme } from '../words.js'
import { createSubstituter, toScreenColor } from './colors.js'
import type { ContrastPair } from './pairs.js'

/** One pair in one theme. */
export interface ContrastResult {
  /** A value for each axis. */
  readonly theme: Readonly<Record<string, string>>
  /** The path of the text's token. */
  readonly text: string
  /** The path of the background's token. */
  readonly background: string
  /** The text as it shows, in hex. If the ratio is unknown, the token's value. */
  readonly textColor: string
  /** The background as it shows, in hex. If the ratio is unknown, the token's value. */
  readonly backgroundColor: string
  /** From 1 to 21, unrounded. Undefined if a value is not a colour that can be worked out without a browser. */
  readonly ratio: number | undefined
  /** The ratio that passes. */
  readonly minimum: number
  /** Whether the ratio reaches the minimum. It is `'unknown'` where there is no ratio. */
  readonly status: 'pass' | 'fail' | 'unknown'
}

type Choice = ContrastResult['theme']

/** The options of a manager, as far as an audit needs them. */
export interface Audited {
  /** The axes, whose every combination is measured. */
  readonly axes?: Readonly<
    Record<
      string,
      { readonly values: readonly string[]; readonly colorSchemes?: Readonly<Partial<Record<string, Scheme>>> }
    >
  >
  /** The tokens, from `defineTokens` or `importTheme`. */
  readonly tokens: { readonly vars: unknown; resolve(axisValues: Choice): unknown }
}

export const BODY_TEXT_MINIMUM = 4.5

/** What a browser paints where a page does not. */
const CANVAS: Record<Scheme, Rgb> = {
  light: { mode: 'rgb', r: 1, g: 1, b: 1 },
  dark: { mode: 'rgb', r: 18 / 255, g: 18 / 255, b: 18 / 255 },
}

const NO_COLOR = /^(initial|-?[\d.]+[a-z%]*|(calc|clamp|min|max)\(.*|".*)$/s

const over = (top: Rgb, bottom: Rgb) => blend([bottom, top], 'normal') as Rgb

/** The tokens by path and by the name of their variable. */
function createIndex(vars: unknown) {
  const tokens = leavesOf(vars as TokenTree).map(([keys, text]) => ({
    keys,
    path: keys.join('.'),
    name: unescapeName(String(text).slice('var('.length, -1)),
  }))
  const byName = new Map(tokens.map(token => [token.name, token]))
  const byPath = new Map(tokens.map(token => [token.path, token]))
  return {
    size: tokens.length,
    find(given: string) {
      const token = byPath.get(given) ?? byName.get(given) ?? byName.get(`--${given}`)
      if (!token) throw Error(`Unknown token "${given}" in a pair. Give a token's path or its variable's name`)
      return token
    },
    valueIn(resolved: unknown, name: string): string | undefined {
      const value = byName.get(name)?.keys.reduce((group, key) => (group as TokenTree)[key], resolved)
      return (value as string | number | undefined)?.toString()
    },
  }
}

/** Measures pairs over the token that paints the page. Of those that were found by name, only true pairs count. */
export function measure(
  { axes = { theme: { values: ['light', 'dark'] } }, tokens }: Audited,
  pairs: readonly ContrastPair[],
  pagePath: string | undefined,
  isFound?: boolean,
): ContrastResult[] {
  const index = createIndex(tokens.vars)
  const wanted = pairs.map(({ text, background, minimum = BODY_TEXT_MINIMUM }) => {
    if (!(minimum >= 1 && minimum <= 21)) throw Error(`A minimum contrast ratio is from 1 to 21, not ${minimum}`)
    return { text: index.find(text), background: index.find(background), minimum }
  })
  if (!wanted.length) return []
  const choices = Object.entries(axes).map(([axis, { values }]) => [axis, values] as const)
  const count = countCombinations(choices)
  const cause = excess('combinations', count) ?? excess('audited', count * index.size)
  if (cause) throw Error(`The audit is ${cause}. Audit fewer axes or values at a time`)
  const page = pagePath === undefined ? undefined : index.find(pagePath)

  return combinationsOf(choices).flatMap(theme => {
    const resolved = tokens.resolve(theme)
    const scheme = schemeOf(axes, theme)
    const valueOf = (name: string) => index.valueIn(resolved, name)
    const substitute = createSubstituter(valueOf)
    const colorOf = (name: string) => toScreenColor(substitute(name), scheme)
    const pageColor = page && colorOf(page.name)
    const backdrop = pageColor ? over(pageColor, CANVAS[scheme]) : CANVAS[scheme]

    // Tailwind's `--color-card: var(--card)` repeats a pair under another name.
    const own = new Set(wanted.map(({ text, background }) => `var(${text.name}) var(${background.name})`))
    const isRepeat = (text: string, background: string) =>
      own.has(`${valueOf(text)} ${valueOf(background)}`.replace(/hsl\((var\([^()]*\))\)/g, '$1'))

    return wanted.flatMap(({ text, background, minimum }): ContrastResult[] => {
      const pair = { theme, text: text.path, background: background.path }
      const [ink, paper] = [colorOf(text.name), colorOf(background.name)]
      if (isFound && isRepeat(text.name, background.name)) return []
      if (!ink || !paper) {
        const [textColor, backgroundColor] = [valueOf(text.name)!, valueOf(background.name)!]
        // Names may pair up by chance, as `width` and `width-content` do, or be unset in this theme.
        const isNoColor = (name: string) => NO_COLOR.test(substitute(name) ?? valueOf(name)!)
        if (isFound && (isNoColor(text.name) || isNoColor(background.name))) return []
        return [{ ...pair, textColor, backgroundColor, ratio: undefined, minimum, status: 'unknown' }]
      }
      const behind = background === page ? backdrop : over(paper, backdrop)
      const front = over(ink, behind)
      const ratio = wcagContrast(front, behind)
      const status = ratio >= minimum ? 'pass' : 'fail'
      return [{ ...pair, textColor: formatHex(front), backgroundColor: formatHex(behind), ratio, minimum, status }]
    })
  })
}
