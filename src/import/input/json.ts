import { isDeepStrictEqual } from 'node:util'
import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser'
import { depthOf } from '../css/text.js'
import { checkLimit, LIMITS } from '../limits.js'
import { describePlace, excerpt, problem, type Place } from '../problems.js'

export type Json = string | number | boolean | null | Json[] | JsonObject

/** These inherit nothing, so `__proto__` and `constructor` are keys like any other. */
export interface JsonObject {
  [key: string]: Json | undefined
}

/** An object with no prototype at all is a hash table, at several times the size. */
const NOTHING = Object.create(null) as object
const PLACE = Symbol('place')
/** The keys as the file orders them, for an object that would sort some because they look like integers. */
const KEYS = Symbol('keys')

const SYNTAX_ERRORS: Record<string, string> = {
  InvalidSymbol: 'Unexpected text. Keys and strings need straight double quotes',
  InvalidNumberFormat: 'Invalid number',
  PropertyNameExpected: 'Expected a key in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected a colon',
  CommaExpected: 'Expected a comma',
  CloseBraceExpected: 'Expected a closing brace',
  CloseBracketExpected: 'Expected a closing bracket',
  EndOfFileExpected: 'Expected the end of the file',
  UnexpectedEndOfComment: 'Unclosed comment',
  UnexpectedEndOfString: 'Unclosed string',
  UnexpectedEndOfNumber: 'Unfinished number',
  InvalidUnicode: 'Invalid \\u escape',
  InvalidEscapeCharacter: 'Invalid escape',
  InvalidCharacter: 'Control character in a string',
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function entriesOf(value: Json | undefined): [string, Json][] {
  if (!isObject(value)) return []
  const keys = Reflect.get(value, KEYS) as Set<string> | undefined
  return (keys ? [...keys] : Object.keys(value)).map(key => [key, value[key]!])
}

/** What lies at `keys` below `value`, if anything. */
export function dig(value: Json | undefined, ...keys: readonly string[]): Json | undefined {
  for (const key of keys) {
    if (Array.isArray(value)) value = /^\d+$/.test(key) ? value[Number(key)] : undefined
    else value = isObject(value) ? value[key] : undefined
  }
  return value
}

export function textOf(value: Json | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined
}

export function placeOf(value: JsonObject | Json[]): Place {
  return Reflect.get(value, PLACE) as Place
}

export function withPlace<T extends JsonObject | Json[]>(value: T, place: Place): T {
  return Object.defineProperty(value, PLACE, { value: place })
}

export function createObject(place: Place, ...sources: JsonObject[]): JsonObject {
  return withPlace(Object.assign(Object.create(NOTHING), ...sources) as JsonObject, place)
}

/** Parses JSON with comments and trailing commas. Every object and array remembers its place. */
export function parseJson(text: string, file: string, hint: string): Json {
  const top: Json[] = []
  const open: { container: JsonObject | Json[]; key: string; place: Place }[] = [
    { container: top, key: '', place: { file, line: 1, column: 1 } },
  ]
  const at = (line: number, column: number) => ({ file, line: line + 1, column: column + 1 })

  function add(value: Json) {
    const { container, key, place } = open.at(-1)!
    if (typeof value === 'string' && value.length > LIMITS.nesting[0]) checkLimit('nesting', depthOf(value), place)
    if (Array.isArray(container)) return void container.push(value)
    const earlier = container[key]
    if (earlier !== undefined && !isDeepStrictEqual(earlier, value)) {
      const first = earlier && typeof earlier === 'object' ? ` (first at ${describePlace(placeOf(earlier))})` : ''
      throw problem(place, `The key "${key}" is given twice, with different values${first}. Rename or remove one`)
    }
    if (!(KEYS in container) && /^\d+$/.test(key)) {
      Object.defineProperty(container, KEYS, { value: new Set(Object.keys(container)) })
    }
    ;(Reflect.get(container, KEYS) as Set<string> | undefined)?.add(key)
    container[key] = value
  }
  function begin(container: JsonObject | Json[], line: number, column: number) {
    const parent = open.at(-1)!
    const place = Array.isArray(parent.container) ? at(line, column) : parent.place
    checkLimit('nesting', open.length, place)
    open.push({ container: withPlace(container, place), key: '', place })
  }
  const end = () => add(open.pop()!.container)

  const visitor: JSONVisitor = {
    onObjectBegin: (_offset, _length, line, column) => begin(Object.create(NOTHING) as JsonObject, line, column),
    onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
    onObjectEnd: end,
    onArrayEnd: end,
    onLiteralValue: add,
    onObjectProperty(key, _offset, _length, line, column) {
      const parent = open.at(-1)!
      parent.key = key
      parent.place = at(line, column)
    },
    onError(code, offset, length, line, column) {
      const found = length ? excerpt(text.slice(offset, offset + length)) : 'the end of the file'
      const cause = SYNTAX_ERRORS[printParseErrorCode(code)] ?? 'Unexpected text'
      throw problem(at(line, column), `JSON syntax error at ${found}: ${cause}${hint}`)
    },
  }
  visit(text, visitor, { allowTrailingComma: true })
  return top[0]!
}
