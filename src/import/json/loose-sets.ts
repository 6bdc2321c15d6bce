import { isDeepStrictEqual } from 'node:util'
import type { Draft } from '../draft.js'
import { dig, textOf } from '../input/json.js'
import { schemeIn, schemeNamed, type Scheme } from '../words.js'
import { declareDocument, type FoundToken, type TokenDocument, type TokenSet } from './documents.js'

/** `dark/parts/button`, `theme-dark`. */
function schemeOf({ name }: TokenSet): Scheme | undefined {
  const folders = name.split('/')
  const own = folders.pop()!
  return folders.map(schemeNamed).find(Boolean) ?? schemeIn(own)
}

/** Style Dictionary 3 has no types. It takes a bare number's unit from the token's category, which is its first key. */
const CATEGORIES = new Map([
  ['size', 'rem'],
  ['time', 'ms'],
])

function addUnits(draft: Draft, document: TokenDocument): TokenDocument {
  const given: FoundToken[] = []
  const tokens = document.tokens.map(token => {
    const { keys, value, source, type, groupType } = token
    const unit = CATEGORIES.get(textOf(dig(source, 'attributes', 'category')) ?? keys[0]!)
    const isBare = typeof value !== 'object' && /^-?\d*\.?\d+$/.test(String(value))
    if (!unit || !isBare || type || groupType || source?.value === undefined) return token
    given.push(token)
    return { ...token, value: `${value}${unit}` }
  })
  const cause = 'As in Style Dictionary, these bare numbers are in rem if they are sizes, and in ms if times'
  if (given.length)
    draft.warn(
      'unit',
      document.place,
      cause,
      given.map(token => token.keys.join('.')),
    )
  return { ...document, tokens }
}

function declareInOrder(draft: Draft, sets: TokenSet[], when = {}): void {
  const earlier = new Map<string, FoundToken>()
  for (const { document } of sets) {
    const replaced: string[] = []
    for (const token of document.tokens) {
      const id = token.keys.join('.')
      if (earlier.has(id) && !isDeepStrictEqual(earlier.get(id)!.value, token.value)) replaced.push(id)
      earlier.set(id, token)
    }
    if (replaced.length) draft.warn('replaced', document.place, 'These replace the values of an earlier set', replaced)
    declareDocument(draft, addUnits(draft, document), when)
  }
}

/** Sets that nothing arranges into themes. They merge in order, except that dark and light ones are modes. */
export function declareLooseSets(draft: Draft, sets: TokenSet[]): void {
  const named = (scheme: Scheme | undefined) => sets.filter(set => schemeOf(set) === scheme)
  const idsIn = (some: TokenSet[]) => some.flatMap(set => set.document.tokens.map(token => token.keys.join('.')))
  const dark = new Set(idsIn(named('dark')))
  // A dark set that repeats no token is a palette of dark colours, not a mode.
  if (!dark.size || !idsIn([...named(undefined), ...named('light')]).some(id => dark.has(id))) {
    return declareInOrder(draft, sets)
  }
  const axis = draft.addAxis('theme', { values: ['light', 'dark'] })
  declareInOrder(draft, named(undefined))
  declareInOrder(draft, named('light'))
  declareInOrder(draft, named('dark'), { [axis]: 'dark' })
}
