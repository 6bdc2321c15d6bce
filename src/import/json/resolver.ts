import type { Condition } from '../../theme/tokens/types.js'
import { axisName, type Draft } from '../draft.js'
import type { Files, ThemeFile } from '../input/files.js'
import { createObject, dig, entriesOf, isObject, placeOf, textOf, type Json, type JsonObject } from '../input/json.js'
import { checkLimit, createCounter } from '../limits.js'
import { excerpt, problem, quoteAll, type Place } from '../problems.js'
import { declareDocument, type DocumentReader } from './documents.js'
import { lookUpRef, parseRef } from './references.js'

export function isResolver(json: Json | undefined): boolean {
  if (!isObject(json)) return false
  const hasParts = typeof json.version === 'string' && ('sets' in json || 'modifiers' in json)
  return Array.isArray(json.resolutionOrder) || hasParts
}

/** An entry of a resolver, with its `$ref` followed. */
interface Entry {
  body: JsonObject
  /** The last key of the pointer: the name of a set or modifier. */
  name?: string
  /** The references that led here. */
  trail: JsonObject[]
}

/** Adds the sets and modifiers of a DTCG resolver, in its order. Returns the files that it uses. */
export function declareResolver(draft: Draft, root: JsonObject, files: Files, read: DocumentReader): Set<ThemeFile> {
  const used = new Set<ThemeFile>()
  const count = createCounter('sources')
  const reached = new Set<Json>()
  const modifiers = new Map<string, Json | undefined>()

  function open(item: Json, from: Place, trail: JsonObject[], name?: string): Entry {
    if (!isObject(item)) throw problem(from, `Expected an object such as { "$ref": … }, not ${excerpt(item)}`)
    const place = placeOf(item)
    count(place)
    reached.add(item)
    if (!('$ref' in item)) return { body: item, name, trail }
    if (trail.includes(item)) {
      throw problem(place, `References form a cycle: ${[...trail, item].map(step => textOf(step.$ref)).join(' -> ')}`)
    }
    checkLimit('aliasDepth', trail.length, place)
    const { value, file } = lookUpRef(item, files)
    const { $ref, ...siblings } = item
    const { keys } = parseRef($ref as string, place)
    if (keys[0] === 'resolutionOrder') throw problem(place, 'A $ref may not point into "resolutionOrder"')
    used.add(file)
    const target = open(value, place, [...trail, item], name ?? keys.at(-1))
    if (!Object.keys(siblings).length) return target
    return { ...target, body: createObject(placeOf(target.body), target.body, siblings) }
  }

  function declareSources(sources: Json | undefined, when: Condition, from: Place, trail: JsonObject[]) {
    if (!Array.isArray(sources)) throw problem(from, `Expected a list of token sources, not ${excerpt(sources)}`)
    for (const source of sources) {
      const { body, trail: longer } = open(source, placeOf(sources), trail)
      const place = placeOf(body)
      if (Array.isArray(body.sources)) declareSources(body.sources, when, place, longer)
      else if (entriesOf(body.contexts).some(([, context]) => Array.isArray(context))) {
        throw problem(placeOf(sources), 'Only "resolutionOrder" may refer to a modifier')
      } else {
        const document = read(body, place)
        if (!document.tokens.length && !document.groups.length)
          draft.warn('passed', place, 'No tokens found in this source')
        declareDocument(draft, document, when)
      }
    }
  }

  function declareModifier({ body, name: key, trail }: Entry) {
    const place = placeOf(body)
    const name = key ?? textOf(body.name)
    if (!name) throw problem(place, 'An inline modifier needs a "name"')
    const contexts = entriesOf(body.contexts)
    const names = contexts.map(([context]) => context)
    if (!names.length || names.includes('')) throw problem(place, `The modifier "${name}" needs named "contexts"`)
    const first = body.default === undefined ? (names.find(value => value === 'light') ?? names[0]!) : body.default
    if (typeof first !== 'string' || !names.includes(first)) {
      throw problem(place, `The default of "${name}" is ${excerpt(first)}. Its contexts are ${quoteAll(names)}`)
    }
    const id = axisName(name).toLowerCase()
    if (modifiers.has(id) && modifiers.get(id) !== body.contexts) {
      throw problem(place, `Two modifiers give the axis name "${id}". Rename one`)
    }
    checkLimit('axes', modifiers.set(id, body.contexts).size, place)
    const axis = draft.addAxis(name, { values: [first, ...names], pinned: body.default !== undefined })
    for (const [context, sources] of contexts) declareSources(sources, { [axis]: context }, place, trail)
  }

  const order = root.resolutionOrder
  if (!Array.isArray(order)) throw problem(placeOf(root), 'The resolver has no "resolutionOrder" list')
  if (root.version !== '2025.10') {
    draft.warn(
      'approximate',
      placeOf(root),
      `The resolver's version is ${excerpt(root.version)}. It was read as 2025.10`,
    )
  }
  for (const item of order) {
    const entry = open(item, placeOf(order), [])
    const { body, trail } = entry
    if ('contexts' in body || body.type === 'modifier') declareModifier(entry)
    else if ('sources' in body || body.type === 'set') declareSources(body.sources, {}, placeOf(body), trail)
    else declareDocument(draft, read(body, placeOf(body)), {})
  }
  for (const kind of ['sets', 'modifiers']) {
    for (const [name, body] of entriesOf(dig(root, kind))) {
      if (isObject(body) && !reached.has(body)) {
        draft.warn('unused', placeOf(body), `"${kind}/${name}" was left out: "resolutionOrder" does not use it`)
      }
    }
  }
  return used
}
