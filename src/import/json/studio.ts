import { basename } from 'node:path'
import { axisName, freeName, type Draft } from '../draft.js'
import { groupBy } from '../group-by.js'
import type { ThemeFile } from '../input/files.js'
import { dig, entriesOf, isObject, placeOf, textOf, type Json } from '../input/json.js'
import { checkLimit } from '../limits.js'
import { excerpt, problem, type Place } from '../problems.js'
import { schemeNamed, slug } from '../words.js'
import { declareDocument, holdsTokens, warnUnused, type DocumentReader, type TokenSet } from './documents.js'
import { declareLooseSets } from './loose-sets.js'

/** What a theme says of one set. */
interface Use {
  value: string
  place: Place
  set: string
  status: string | undefined
}

/** The `$themes.json` or `$metadata.json` of a folder. */
export function isStudioIndex({ json, path }: ThemeFile): boolean {
  if (!Array.isArray(json)) return Array.isArray(dig(json, 'tokenSetOrder')) && !holdsTokens(json)
  return basename(path) === '$themes.json' || json.some(theme => dig(theme, 'selectedTokenSets'))
}

/** Whether the aliases of a file leave out its top-level keys, as they leave out the names of sets. */
function omitsTopKeys(root: Json): boolean {
  const tops = entriesOf(root).map(([, set]) => set)
  const aliases = Array.from(JSON.stringify(root).matchAll(/\{([^{}"]+)\}/g), match => match[1]!.split('.'))
  if (!aliases.length || aliases.some(keys => dig(root, ...keys) !== undefined)) return false
  return tops.some(set => dig(set, ...aliases[0]!) !== undefined)
}

/** The sets of a Tokens Studio export in one file, or undefined if the file is a single tree. */
export function setsOfSingleFile(root: Json, read: DocumentReader, isAlone: boolean): TokenSet[] | undefined {
  if (!isObject(root) || !('$themes' in root || '$metadata' in root || (isAlone && omitsTopKeys(root))))
    return undefined
  return entriesOf(root)
    .filter(([name]) => !name.startsWith('$'))
    .map(([name, set]) => ({ name, document: read(set, placeOf(root), true) }))
}

function readGroups(themes: Json[]): Map<string, Map<string, Use[]>> {
  const groups = new Map<string, Map<string, Use[]>>()
  for (const theme of themes) {
    const name = textOf(dig(theme, 'name'))
    if (!isObject(theme) || !name) throw problem(placeOf(themes), `A theme needs a "name": ${excerpt(theme)}`)
    const label = textOf(theme.group) || 'theme'
    const group = groups.get(label) ?? new Map<string, Use[]>()
    const value = slug(name)
    const place = placeOf(theme)
    if (group.has(value)) {
      throw problem(place, `Two themes of "${label}" give the name "${value}". Rename one`)
    }
    const uses = entriesOf(theme.selectedTokenSets).map(([set, status]) => ({
      value,
      place,
      set,
      status: textOf(status)?.trim().toLowerCase(),
    }))
    checkLimit('axes', groups.set(label, group.set(value, uses)).size, place)
  }
  return groups
}

/** Each group of themes becomes an axis. Enabled sets override source sets, and later sets earlier ones. */
export function declareStudio(draft: Draft, found: TokenSet[], index: { themes?: Json; order?: Json }): void {
  const themes = Array.isArray(index.themes) ? index.themes : []
  const listed = [index.order, ...themes.map(theme => entriesOf(dig(theme, 'selectedTokenSets')).map(([name]) => name))]
  const byName = new Map(found.map(set => [set.name, set]))
  const names = new Set([...listed.flat().map(textOf), ...byName.keys()])
  const sets = [...names].flatMap(name => byName.get(name!) ?? [])
  if (!themes.length) return declareLooseSets(draft, sets)

  const taken = new Set<string>()
  const axes = Array.from(readGroups(themes), ([label, group]) => {
    const name = freeName(axisName(slug(label)), other => taken.has(other))
    taken.add(name)
    const lights = [...group.keys()].filter(value => schemeNamed(value) === 'light')
    const values = [...new Set([...lights.toReversed(), ...group.keys()])]
    const uses = values.flatMap(value => group.get(value)!)
    return { values, uses, bySet: groupBy(uses, use => use.set), axis: draft.addAxis(name, { values }) }
  })
  const unused = new Set(sets)
  for (const status of ['source', 'enabled']) {
    for (const set of sets) {
      for (const { axis, values, bySet } of axes) {
        const users = bySet.get(set.name)?.filter(use => use.status === status) ?? []
        if (users.length) unused.delete(set)
        if (users.length === values.length) declareDocument(draft, set.document, {})
        else for (const { value } of users) declareDocument(draft, set.document, { [axis]: value })
      }
    }
  }
  for (const { name, document } of unused) {
    const whereabouts = `the set "${name}". No theme uses that set: add it to "selectedTokenSets" in $themes`
    warnUnused(draft, document, `No theme uses the set "${name}"`, whereabouts)
  }
  for (const { value, place, set: name, status } of axes.flatMap(({ uses }) => uses)) {
    if (!/^(enabled|source|disabled)$/.test(status ?? '')) {
      throw problem(place, `The set "${name}" is ${excerpt(status)}, and not "enabled", "source" or "disabled"`)
    }
    if (status !== 'disabled' && !byName.has(name))
      draft.warn('unread', place, `"${value}" uses the missing set "${name}". Add that set, or correct its name`)
  }
}
