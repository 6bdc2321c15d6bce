import { minifySync, type Plugin } from 'vite'

const FOLDERS = /^state\/(model|remote)\//

/**
 * Fields that no other folder uses, and that no public object has. A user's minifier cannot know that. A class that
 * extends one of the engine's must have none of them, since the engine's own fields get the same short names.
 */
const PRIVATE_FIELDS = `
  absence absences allIds ask cancelAll changedHere changes clears date draft entryOf expectId explain fields
  final goodAt hear idOf isWatched listedId loads notes oldest patchWord pushedAt questions recheck removedAt row rowWord
  saving sentAt serverId shown takeRows tellView watch words
  added bisect byId catchUp cell countSharedInputs criteria doubtAll edition fits inputs intact lastGood mustSort
  orderChanged removed reorder retest rowChanged searches sharedInputsAllowed sorted watchers`

const LETTERS = 'etnrioasdulcfphmgybwvkxjqzETNRIOASDULCFPHMGYBWVKXJQZ'
const names = PRIVATE_FIELDS.trim().split(/\s+/)
const shortName = (at: number) => LETTERS[at] ?? `e${LETTERS[at - LETTERS.length]}`

const mangleProps = {
  include: RegExp(`^(${names.join('|')})$`),
  cache: Object.fromEntries(names.map((name, at) => [name, shortName(at)])),
}

/** A Vite plugin that shortens the private fields of collections, alike in each of their modules. */
export const shortenFields: Plugin = {
  name: 'shorten-fields',
  renderChunk(source, { fileName }) {
    if (!FOLDERS.test(fileName)) return
    const options = { compress: false, mangle: false, codegen: { removeWhitespace: false }, sourcemap: true }
    const { code, map, errors } = minifySync(fileName, source, { ...options, mangleProps })
    if (errors.length) this.error(errors[0]!.message)
    return { code, map }
  },
}
