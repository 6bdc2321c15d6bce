import { isContained, replaceAliases } from '../../theme/tokens/css-text.js'
import { quote } from '../css/text.js'
import type { Declaration } from '../draft.js'
import { dig, entriesOf, isObject, type Json } from '../input/json.js'
import { extensionOf } from '../json/documents.js'
import { excerpt } from '../problems.js'
import { color, modifyColor } from './color.js'
import * as composites from './composites.js'
import { fontFamily, fontWeight, slantOf } from './fonts.js'
import * as measures from './measures.js'
import { invalid, mapCss, tidy, Unusable, type Context, type Css, type Scope, type Target } from './scope.js'

type Converter = (value: Json, context: Context) => Css

function stringOf(value: Json, kind: string): string {
  if (typeof value === 'object') throw invalid(value, kind)
  return String(value)
}

function keyword(synonyms: Record<string, string>): Converter {
  return (value, context) => {
    const word = stringOf(value, 'a keyword').toLowerCase()
    return untyped(Object.hasOwn(synonyms, word) ? synonyms[word]! : word, context)
  }
}

/** With no known type, a value is CSS if it can be, and otherwise a CSS string. */
function untyped(value: Json, context: Context): Css {
  if (typeof value === 'number') return tidy(value)
  if (isObject(value) && 'colorSpace' in value) return color(value, context)
  if (isObject(value) && 'unit' in value) {
    return (/^m?s$/.test(value.unit as string) ? measures.duration : measures.dimension)(value, context)
  }
  // Style Dictionary also takes a colour as bytes.
  const bytes = ['r', 'g', 'b'].map(key => dig(value, key))
  if (bytes.every(Number.isInteger) && entriesOf(value).length === 3) return `rgb(${(bytes as number[]).join(' ')})`
  if (typeof value === 'object') throw new Unusable(`${excerpt(value)} has no $type that says how to write it as CSS`)
  const text = String(value).trim()
  return text && isContained(text) ? text : quote(String(value))
}

/** The types of the Design Tokens format, then those that only Tokens Studio has. */
const CONVERTERS = new Map<string, Converter>(
  Object.entries({
    color,
    fontFamily,
    fontWeight,
    ...measures,
    ...composites,
    text: (value: Json) => quote(stringOf(value, 'text')),
    asset: (value: Json) => stringOf(value, 'an address').replace(/^(?!url\().*/s, address => `url(${quote(address)})`),
    textCase: keyword({ upper: 'uppercase', lower: 'lowercase', title: 'capitalize', original: 'none' }),
    textDecoration: keyword({ strikethrough: 'line-through' }),
  }),
)

const SYNONYMS = new Map(
  Object.entries({
    dimension: 'spacing sizing size space borderRadius borderWidth fontSize fontSizes paragraphSpacing paragraphIndent',
    fontFamily: 'fontFamilies font-family',
    fontWeight: 'fontWeights font-weight',
    lineHeight: 'lineHeights',
    shadow: 'boxShadow',
    cubicBezier: 'cubic-bezier',
    strokeStyle: 'stroke-style',
    duration: 'time',
    text: 'content',
  }).flatMap(([type, names]) => names.split(' ').map(name => [name, type])),
)

/** Types whose values are written as they are. */
const PLAIN_TYPES = new Set(['', 'string', 'boolean', 'other'])

const TYPES = new Map(
  [...SYNONYMS, ...[...CONVERTERS.keys(), ...PLAIN_TYPES].map(type => [type, type])].map(([name, type]) => [
    name!.toLowerCase(),
    type!,
  ]),
)

const canonical = (type = '') => TYPES.get(type.trim().toLowerCase()) ?? type

/** The types of the Design Tokens format. An alias must lead to a token of the type that it stands for. */
const FORMAT_TYPE =
  /^(color|dimension|fontFamily|fontWeight|duration|cubicBezier|number|strokeStyle|border|transition|shadow|gradient|typography)$/

function isMismatch(wanted: string, given = ''): boolean {
  if (!FORMAT_TYPE.test(given)) return false
  if (wanted === 'lineHeight' || wanted === 'letterSpacing') return given !== 'number' && given !== 'dimension'
  return FORMAT_TYPE.test(wanted) && wanted !== given
}

/** An alias to the target, part by part if it has several. */
function aliasTo({ id, css }: Target): Css {
  return mapCss(css!, (value, keys) => {
    const path = [id, ...keys].join('.')
    return /[{}]/.test(path) ? value : `{${path}}`
  })
}

function createContext(scope: Scope): Context {
  function single(css: Css, value: Json | undefined): string {
    if (typeof css === 'object') throw invalid(value, 'a single value')
    return String(css)
  }

  /** Aliases inside a longer string stay aliases where `var()` can stand in their place. */
  function convertString(text: string, type: string, converter: Converter): Css {
    // A part of a value, or a bare value, has no CSS of its own.
    const valueOf = (target: Target, alias: string) => single(target.css ?? untyped(target.data, context), alias)
    if (type === 'text' || type === 'asset') {
      const filled = text.replace(/\{([^{}]+)\}/g, (whole, path: string) => {
        if (!scope.has(path)) return whole
        const target = scope.follow(whole)!
        return typeof target.data === 'object' ? valueOf(target, whole) : stringOf(target.data, 'text')
      })
      return converter(filled, context)
    }
    let canStay = !/[^\s(,/]\{|\}[^\s),/]|url\(/i.test(text)
    const filled = replaceAliases(text, path => {
      // Braces around anything but a path are the user's own text.
      if (/^$|[:;]/.test(path) && !scope.has(path)) return `{${path}}`
      const target = scope.follow(`{${path}}`)
      canStay &&= !!target?.id
      return target ? valueOf(target, `{${path}}`) : ''
    })
    const css = converter(filled, context)
    return canStay && css === filled ? text : css
  }

  function convert(label: string, value: Json | undefined): Css {
    const type = canonical(label)
    if (value === undefined) throw invalid(value, `a ${type}`)
    const converter = CONVERTERS.get(type) ?? untyped
    const target = scope.follow(value)
    if (!target) {
      return typeof value === 'string' && value.includes('{')
        ? convertString(value, type, converter)
        : converter(value, context)
    }
    if (target.id && (target.type === type || converter === untyped)) return aliasTo(target)
    // A bare 8 is 8px to a length, so an alias across types stays only if it gives the same CSS.
    const own = convert(type, target.data)
    if (scope.isStrict && target.id && isMismatch(type, target.type)) {
      scope.warn(
        'format',
        `needs a ${type}, but "${target.id}" is a ${target.type}. It became ${excerpt(scope.resolve(own))}`,
      )
    }
    return target.id && scope.resolve(own) === target.css ? aliasTo(target) : own
  }

  const context: Context = {
    isStudio: scope.isStudio,
    isStrict: scope.isStrict,
    warn: scope.warn,
    convert,
    part: (type, value) => single(convert(type, value), value),
    literal: (type, value) => single(scope.resolve(convert(type, value)), value),
    data: value => scope.follow(value)?.data ?? value,
  }
  return context
}

/** Converts a token. Its type is its own, else that of the token it is an alias to, else its group's. */
export function convertToken(
  { value, source, type: ownType, groupType }: Declaration,
  fallbackType: () => string | undefined,
  scope: Scope,
): { written: Css; type: string; data: Json } {
  const context = createContext(scope)
  const target = scope.follow(value)
  const type = canonical(ownType ?? (target?.type || groupType) ?? fallbackType())
  const data = target?.data ?? value
  const written = context.convert(type, value)
  if (!target && !CONVERTERS.has(type) && !PLAIN_TYPES.has(type)) {
    scope.warn('format', `has the unknown type "${type}", so its value was taken as it is`)
  }
  if (type === 'fontWeight' && !target && slantOf(value)) {
    scope.warn(
      'approximate',
      `holds only the weight of ${excerpt(value)}. Typography that uses it gets the slant as fontStyle`,
    )
  }

  // GitHub Primer sets an `alpha` beside the value.
  const fade = typeof source?.alpha === 'number' && { type: 'alpha', value: source.alpha }
  const modifier = extensionOf(source, 'studio.tokens', 'modify') ?? fade
  if (type !== 'color' || !modifier) return { written, type, data }
  const modified = modifyColor(context.literal(type, value), modifier, context)
  return { written: modified, type, data: modified }
}
