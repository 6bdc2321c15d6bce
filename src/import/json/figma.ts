import { isDeepStrictEqual } from 'node:util'
import { freeName, type Draft } from '../draft.js'
import { textOf } from '../input/json.js'
import { describePlace, problem } from '../problems.js'
import { schemeNamed, slug, wordsOf } from '../words.js'
import { declareDocument, extensionOf, type FoundToken, type TokenSet } from './documents.js'

/** Figma has one type for all numbers and one for all strings. A variable's scopes tell what it is for. */
const NUMBER_SCOPES: Record<string, string> = {
  OPACITY: 'percentage',
  FONT_WEIGHT: 'number',
  FONT_VARIATIONS: 'number',
}
const STRING_SCOPES: Record<string, string> = { FONT_FAMILY: 'fontFamily', FONT_STYLE: 'fontWeight' }

/** Where the scopes do not tell, the name may. */
const NUMBER_NAMES: [RegExp, string][] = [
  [/\b(opacity|alpha)\b/, 'percentage'],
  [/\b(duration|delay)\b/, 'duration'],
  [/\b(stroke|border) weight\b/, 'dimension'],
  [/\b(weights?|z index|ratio|count|columns)\b/, 'number'],
]
const STRING_NAMES: [RegExp, string][] = [
  [/\b(weights?|font style)\b/, 'fontWeight'],
  [/\b(fonts?|family|typeface)\b/, 'fontFamily'],
]

const idOf = (token: FoundToken) => token.keys.join('.')
const figma = (token: FoundToken, ...[key, ...rest]: string[]) => extensionOf(token.source, `com.figma.${key}`, ...rest)
const modeOf = ({ document }: TokenSet) => textOf(extensionOf(document.root, 'com.figma.modeName'))

export function isFigma(set: TokenSet): boolean {
  return modeOf(set) !== undefined || set.document.tokens.some(token => figma(token, 'variableId'))
}

/** The type that a number or string stands for, and whether that is a guess. */
function typeOf(token: FoundToken): { type?: string; isGuess?: boolean } {
  const given = token.type?.trim().toLowerCase()
  const isNumber = given === 'number'
  if ((!isNumber && given !== 'string') || figma(token, 'type') === 'boolean') return token
  const [byScope, byName, usual] = isNumber
    ? [NUMBER_SCOPES, NUMBER_NAMES, 'dimension']
    : [STRING_SCOPES, STRING_NAMES, 'text']
  const scopes = [figma(token, 'scopes')].flat().filter(scope => typeof scope === 'string')
  const types = new Set(scopes.map(scope => (Object.hasOwn(byScope, scope) ? byScope[scope] : usual)))
  if (types.size === 1 && scopes[0] !== 'ALL_SCOPES') return { type: [...types][0] }
  if (/^\{[^{}]+\}$/.test(textOf(token.value) ?? '')) return { type: undefined }
  const name = wordsOf(idOf(token)).join(' ')
  return { type: byName.find(([pattern]) => pattern.test(name))?.[1] ?? usual, isGuess: isNumber }
}

/** The files of one collection hold the same variables. */
function groupByCollection(sets: TokenSet[]): TokenSet[][] {
  const collections: TokenSet[][] = []
  const byVariable = new Map<string, TokenSet[]>()
  for (const set of sets) {
    const variables = set.document.tokens.map(token => `${idOf(token)} ${textOf(figma(token, 'variableId'))}`)
    const collection = variables.map(variable => byVariable.get(variable)).find(Boolean) ?? []
    if (collection.push(set) === 1) collections.push(collection)
    for (const variable of variables) byVariable.set(variable, collection)
  }
  return collections
}

/** Each variable in all its modes. The export leaves out the collection's name, so two may clash. */
function indexVariables(collections: TokenSet[][]): Map<string, FoundToken[]> {
  const all = new Map<string, FoundToken[]>()
  for (const collection of collections) {
    const own = new Set<string>()
    for (const token of collection.flatMap(set => set.document.tokens)) {
      const id = idOf(token)
      const others = all.get(id) ?? []
      if (!own.has(id) && others.some(other => !isDeepStrictEqual(other.value, token.value))) {
        const other = describePlace(others[0]!.place)
        throw problem(token.place, `Two collections have a variable named "${id}": see also ${other}. Rename one`)
      }
      own.add(id)
      all.set(id, [...others, token])
    }
  }
  return all
}

/** An alias into another collection is exported as its value. It is linked again if that collection is here. */
function relink(token: FoundToken, variables: Map<string, FoundToken[]>): FoundToken {
  const target = textOf(figma(token, 'aliasData', 'targetVariableName'))?.replaceAll('/', '.')
  const isHere = variables.get(target!)?.some(other => isDeepStrictEqual(other.value, token.value))
  return isHere && target !== idOf(token) ? { ...token, value: `{${target}}` } : token
}

/** Each collection with several modes becomes an axis. */
export function declareFigma(draft: Draft, sets: TokenSet[]): void {
  const collections = groupByCollection(sets)
  const variables = indexVariables(collections)
  const valueOf = (set: TokenSet) => slug(modeOf(set) ?? set.name.replace(/^.*\/|\.tokens$/g, ''))
  const isUsual = (set: TokenSet) => Number(schemeNamed(valueOf(set)) === 'light' || valueOf(set) === 'default')
  const hasDark = (modes: TokenSet[]) => Number(modes.some(set => schemeNamed(valueOf(set)) === 'dark'))
  const axes = new Map<string, string>()

  for (const collection of collections.sort((a, b) => hasDark(b) - hasDark(a))) {
    const values = collection.sort((a, b) => isUsual(b) - isUsual(a)).map(valueOf)
    const twin = collection.find((set, at) => values.indexOf(valueOf(set)) < at)
    if (twin) throw problem(twin.document.place, `Two files hold the mode "${valueOf(twin)}". Import only one`)
    // Collections with the same modes switch together.
    const modes = JSON.stringify(values.toSorted())
    if (values.length > 1 && !axes.has(modes)) {
      const name = freeName('mode', other => draft.axes.has(other))
      axes.set(modes, draft.addAxis(name, { values }))
    }
    const axis = axes.get(modes)
    for (const set of collection) {
      const guessed: string[] = []
      const tokens = set.document.tokens.map(found => {
        const token = relink(found, variables)
        const { type, isGuess } = typeOf(token)
        if (isGuess) guessed.push(idOf(token))
        return { ...token, type, form: token.form === 'dtcg' ? ('figma' as const) : token.form }
      })
      if (guessed.length) {
        const cause = 'No scope gives these numbers a unit, so each is in px unless its name says otherwise'
        draft.warn('unit', set.document.place, cause, guessed)
      }
      declareDocument(draft, { ...set.document, tokens }, axis ? { [axis]: valueOf(set) } : {})
    }
  }
}
