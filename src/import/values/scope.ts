import type { TokenTree, TokenValue } from '../../theme/tokens/types.js'
import { entriesOf, type Json } from '../input/json.js'
import { excerpt, quoteAll } from '../problems.js'
import type { WarningKind } from '../warnings.js'

/** A CSS value, or several for a token such as typography. */
export type Css = TokenValue | TokenTree

/** What a reference leads to. A part of a token's value has only `data`. */
export interface Target {
  id?: string
  type?: string
  /** The value as a file gives it, and never itself a reference. */
  data: Json
  /** The token's CSS, with aliases resolved. */
  css?: Css
}

/** What the conversion of one value may ask of the theme around it. */
export interface Scope {
  /** Tokens Studio means pixels by a bare line height. The Design Tokens format means a multiple. */
  isStudio: boolean
  /** Whether the value is held to the Design Tokens format, which design tools follow only loosely. */
  isStrict: boolean
  /** Undefined if the value is not a reference. */
  follow(value: Json | undefined): Target | undefined
  has(path: string): boolean
  /** Fills in aliases that were followed. */
  resolve(css: Css): Css
  warn: (kind: WarningKind, cause: string) => void
}

/** What a converter is given: the ways to convert the parts of a value. */
export interface Context extends Pick<Scope, 'isStudio' | 'isStrict' | 'warn'> {
  /** Converts a value, or a reference to one, to the CSS of a type. */
  convert(type: string, value: Json | undefined): Css
  /** Like `convert`, for a part that must be a single value. It may hold aliases. */
  part(type: string, value: Json | undefined): string
  /** Like `part`, with aliases resolved. */
  literal(type: string, value: Json | undefined): string
  /** The data behind a value, be it a reference or not. */
  data(value: Json | undefined): Json | undefined
}

/** A value that has no CSS. Its token is left out, with a warning. */
export class Unusable extends Error {}

export function invalid(value: Json | undefined, kind: string): Unusable {
  return new Unusable(value === undefined ? `it lacks ${kind}` : `${excerpt(value)} is not ${kind}`)
}

/** A part that the format does not know is most likely a misspelt one that it does. */
export function warnOfUnknownParts(value: Json, known: readonly string[], context: Context): void {
  if (!context.isStrict) return
  const unknown = entriesOf(value).flatMap(([key]) => (known.includes(key) || key.startsWith('$') ? [] : key))
  if (unknown.length)
    context.warn('format', `has ${quoteAll(unknown)}, which the format does not know, and which was ignored`)
}

export function leavesOf(css: Css, above: string[] = []): [keys: string[], value: TokenValue][] {
  if (typeof css !== 'object') return [[above, css]]
  return Object.entries(css).flatMap(([key, inner]) => leavesOf(inner, [...above, key]))
}

export function mapCss(css: Css, map: (value: TokenValue, keys: string[]) => TokenValue, above: string[] = []): Css {
  if (typeof css !== 'object') return map(css, above)
  return Object.fromEntries(Object.entries(css).map(([key, inner]) => [key, mapCss(inner, map, [...above, key])]))
}

/** Drops the noise of binary fractions, and of Figma's single precision. */
export function tidy(number: number): number {
  return Number(number.toFixed(Math.abs(number) < 1 ? 6 : 5))
}
