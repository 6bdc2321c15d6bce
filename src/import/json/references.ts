import { dirname, isAbsolute, join } from 'node:path'
import { createTextTest, type Files, type ThemeFile } from '../input/files.js'
import { createObject, dig, entriesOf, isObject, placeOf, textOf, withPlace } from '../input/json.js'
import type { Json, JsonObject } from '../input/json.js'
import { checkLimit, createCounter } from '../limits.js'
import { excerpt, problem, quoteAll, type Place } from '../problems.js'

const hasRefs = createTextTest(/\$ref/)

function unescapeUri(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Splits a `$ref` into its file, which is empty for this one, and the keys of its JSON Pointer. */
export function parseRef(ref: string, place: Place): { path: string; keys: string[] } {
  const [address = '', ...fragment] = ref.split('#')
  const path = unescapeUri(address)
  if (/^\s*([a-z][\w+.-]+:|[\\/]{2})/i.test(path)) {
    throw problem(place, `The $ref "${ref}" is a URL, and URLs are never fetched. Save the file and give its path`)
  }
  const pointer = unescapeUri(fragment.join('#')).replace(/^\//, '')
  return { path, keys: pointer ? pointer.split('/').map(key => key.replaceAll('~1', '/').replaceAll('~0', '~')) : [] }
}

/** The keys that a `{dotted.alias}` or a `{ $ref }` leads to, or undefined for any other value. */
export function parseReference(value: Json | undefined, place: Place): string[] | undefined {
  if (typeof value === 'string') return /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1]!.split('.')
  const ref = textOf(dig(value, '$ref'))
  return ref === undefined ? undefined : parseRef(ref, place).keys
}

/** The keys of every reference in a value. */
export function referencesIn(value: Json, place: Place): string[][] {
  if (typeof value === 'string') return Array.from(value.matchAll(/\{([^{}:;]+)\}/g), ([, path]) => path!.split('.'))
  const parts = Array.isArray(value) ? value : entriesOf(value).map(([, part]) => part)
  const own = parseReference(value, place)
  return [...(own ? [own] : []), ...parts.flatMap(part => referencesIn(part, place))]
}

/** What the `$ref` of `object` points to in the files as written, and the `$type` in force there. */
export function lookUpRef(object: JsonObject, files: Files): { value: Json; type?: string; file: ThemeFile } {
  const place = placeOf(object)
  const ref = textOf(object.$ref)
  if (ref === undefined) throw problem(place, 'A $ref must be a string')
  const { path, keys } = parseRef(ref, place)
  const file = files.read(path ? (isAbsolute(path) ? path : join(dirname(place.file), path)) : place.file, place)
  let value = file.json
  let type: string | undefined
  for (const key of keys) {
    type = textOf(dig(value, '$type')) ?? type
    value = dig(value, key)
  }
  if (value === undefined) throw problem(place, `The $ref "${ref}" leads nowhere: "${file.path}" has no such JSON`)
  return { value, type, file }
}

/**
 * Replaces each `$ref` to another file with what it points to. Those within `root`'s own file stay,
 * since they are aliases, and follow the theme.
 */
export function inlineOtherFiles(root: JsonObject, files: Files): JsonObject {
  const count = createCounter('values')

  function replace(object: JsonObject, isValue: boolean, trail: JsonObject[], depth: number): Json {
    const place = placeOf(object)
    if (trail.includes(object)) {
      throw problem(place, `References form a cycle: ${[...trail, object].map(step => textOf(step.$ref)).join(' -> ')}`)
    }
    checkLimit('aliasDepth', trail.length, place)
    const { $ref, ...siblings } = object
    const { value, type } = lookUpRef(object, files)
    const isPartOfValue = parseRef($ref as string, place).keys.includes('$value')
    const target = visit(value, isPartOfValue, [...trail, object], depth)
    if (isValue) {
      const whole = dig(target, '$value') ?? target
      const parts = visit(createObject(place, siblings), true, trail, depth) as JsonObject
      if (isObject(whole)) return createObject(place, whole, parts)
      if (!Object.keys(parts).some(key => !key.startsWith('$'))) return whole
      throw problem(
        place,
        `${quoteAll(Object.keys(parts))} beside a $ref cannot override ${excerpt(whole)}, which has no parts`,
      )
    }
    const body = isPartOfValue || !isObject(target) ? { $value: target } : target
    const own = visit(createObject(place, siblings), false, trail, depth) as JsonObject
    return createObject(place, type ? { $type: type } : {}, body, own)
  }

  function visit(value: Json, isValue: boolean, trail: JsonObject[], depth: number): Json {
    if (typeof value !== 'object' || !value) return value
    const place = placeOf(value)
    checkLimit('nesting', depth, place)
    if (trail.length) count(place)
    if (Array.isArray(value)) {
      const items = value.map(item => visit(item, isValue, trail, depth + 1))
      return withPlace(items, place)
    }
    if ('$ref' in value && (trail.length || !textOf(value.$ref)?.startsWith('#'))) {
      return replace(value, isValue, trail, depth)
    }
    const copy = createObject(place)
    for (const [key, child] of entriesOf(value)) {
      copy[key] = key === '$extensions' ? child : visit(child, isValue || key === '$value', trail, depth + 1)
    }
    return copy
  }

  return hasRefs(files.read(placeOf(root).file)) ? (visit(root, false, [], 1) as JsonObject) : root
}
