import type { Condition } from '../../theme/tokens/types.js'
import type { Declaration, Draft } from '../draft.js'
import { createTextTest, type Files } from '../input/files.js'
import { dig, entriesOf, isObject, placeOf, textOf, type Json, type JsonObject } from '../input/json.js'
import { excerpt, type Place } from '../problems.js'
import type { Warn } from '../warnings.js'
import { inlineOtherFiles } from './references.js'

export interface FoundToken extends Omit<Declaration, 'when'> {
  keys: string[]
}

/** One tree of tokens, flattened. */
export interface TokenDocument {
  place: Place
  root: Json
  tokens: FoundToken[]
  groups: { keys: string[]; place: Place; type?: string; extends?: Json }[]
  /** Warnings, held back until the document turns out to be in use. */
  notes: Parameters<Warn>[]
  /** Bare values by their paths. Style Dictionary lets an alias lead to one. */
  data: [string, Json][]
}

export interface TokenSet {
  name: string
  document: TokenDocument
}

export type DocumentReader = (root: Json, from: Place, isStudio?: boolean) => TokenDocument

const PROPERTIES = /^\$(value|type|description|extensions|deprecated|extends|ref|schema|name|version|id)$/
const PLAIN_PROPERTIES = new Set(['value', 'type', 'description', 'comment', 'name', 'alpha', 'attributes', 'original'])

const mentionsStudio = createTextTest(
  /"studio\.tokens"|"\$type"\s*:\s*"(fontFamilies|fontSizes|fontWeights|lineHeights|boxShadow)"/,
)

/**
 * Style Dictionary lets a token carry any notes beside its `value`, and adds its own to what it writes. One that may
 * be another value, such as `darkValue`, is worth a warning.
 */
function isNote(token: JsonObject, key: string, isPlain: boolean): boolean {
  if ('filePath' in token && 'original' in token) return true
  if (PLAIN_PROPERTIES.has(key)) return isPlain || !holdsTokens(token[key])
  return isPlain && !holdsTokens(token[key]) && !/value|dark|light|mode/i.test(key)
}

export function holdsTokens(value: Json | undefined): boolean {
  if (!isObject(value)) return false
  return '$value' in value || ('value' in value && !('unit' in value)) || Object.values(value).some(holdsTokens)
}

/** Without the `$`, a `value` may also be the name of a token or group. */
function isPlainToken({ value }: JsonObject, type: string | undefined): boolean {
  if (!isObject(value)) return value !== undefined
  const parts = entriesOf(value)
  const isFlat = parts.length > 0 && parts.every(([key, part]) => !key.startsWith('$') && !isObject(part))
  return !holdsTokens(value) && (!!type || 'unit' in value || isFlat)
}

function flatten(root: JsonObject, isStudio: boolean): TokenDocument {
  const document: TokenDocument = { place: placeOf(root), root, tokens: [], groups: [], notes: [], data: [] }

  function visit(node: JsonObject, keys: string[], groupType: string | undefined) {
    const place = placeOf(node)
    const children = entriesOf(node).filter(([key]) => !PROPERTIES.test(key))
    const plainType = textOf(node.type)
    const isPlain = !('$value' in node) && isPlainToken(node, plainType ?? groupType)
    const type = textOf(node.$type) ?? plainType
    // A lone $ref may stand for a token or a group. Which, is settled once every file is read.
    const isRef = '$ref' in node && !children.length
    const isToken = keys.length > 0 && ('$value' in node || isPlain || isRef)
    if (isToken) {
      const value = isPlain ? node.value! : '$value' in node ? node.$value! : node
      const form = isStudio || isPlain ? 'studio' : 'dtcg'
      document.tokens.push({ keys, form, value, type, groupType, place, source: node, root })
    } else {
      const base = node.$extends ?? (node.$ref === undefined ? undefined : node)
      if (type || base !== undefined) document.groups.push({ keys, place, type, extends: base })
    }
    for (const [key, child] of children) {
      const isOfGroup = key === 'type' || key === 'description' || (key === 'tokenSetOrder' && !keys.length)
      if (isToken ? isNote(node, key, isPlain) : isOfGroup && !holdsTokens(child)) continue
      const id = [...keys, key].join('.')
      if (isObject(child) && (!isToken || holdsTokens(child))) {
        const cause = `"${keys.join('.')}" has a $value and also holds "${key}". Both were kept, but the format asks for $root`
        if (isToken && !isPlain && !isStudio) document.notes.push(['format', place, cause])
        visit(child, keys.concat(key), type ?? groupType)
      } else {
        document.notes.push(['passed', place, `"${id}" was left out: ${excerpt(child)} is not a token`])
        document.data.push([id, child])
      }
    }
    if (node.$type !== undefined && typeof node.$type !== 'string') {
      document.notes.push([
        'format',
        place,
        `"${keys.join('.')}" has the $type ${excerpt(node.$type)}, which was ignored`,
      ])
    }
    if (!isToken && !children.length && '$type' in node && !('$extends' in node)) {
      document.notes.push(['invalid', place, `"${keys.join('.')}" was left out: it has a $type but no $value`])
    }
  }
  visit(root, [], undefined)
  return document
}

/** Returns a function that flattens a tree of tokens in either key style, each tree once. */
export function createDocumentReader(files: Files): DocumentReader {
  const known = new Map<Json, TokenDocument>()
  return (root, place, isStudio = false) => {
    if (!isObject(root)) return { place, root, tokens: [], groups: [], notes: [], data: [] }
    if (!known.has(root)) {
      const whole = inlineOtherFiles(root, files)
      known.set(root, flatten(whole, isStudio || mentionsStudio(files.read(placeOf(root).file))))
    }
    return known.get(root)!
  }
}

export function extensionOf(source: Json | undefined, ...keys: string[]): Json | undefined {
  return dig(source, '$extensions', ...keys)
}

/** Adds a document's tokens, to apply while `when` holds and to override those added before. */
export function declareDocument(draft: Draft, document: TokenDocument, when: Condition): void {
  for (const note of document.notes) draft.warn(...note)
  for (const [id, value] of document.data) draft.data.set(id, value)
  for (const { keys, place, type, extends: reference } of document.groups) {
    const node = draft.nodeAt(keys, place)
    node.type = type ?? node.type
    if (reference !== undefined) node.extensions.push({ reference, when, place })
  }
  for (const { keys, form, value, type, groupType, place, source, root } of document.tokens)
    draft.declare(keys, { form, value, type, groupType, place, source, root, when })
}

/** `whereabouts` is for the error of an alias that leads to one of its tokens. */
export function warnUnused(draft: Draft, { place, tokens }: TokenDocument, cause: string, whereabouts: string): void {
  const ids = tokens.map(token => token.keys.join('.'))
  for (const id of ids) draft.unused.set(id, whereabouts)
  if (ids.length) draft.warn('unused', place, `${cause}. Left out`, ids)
}
