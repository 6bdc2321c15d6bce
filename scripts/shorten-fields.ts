import { minifySync, type Plugin } from 'vite'

const FOLDERS = /^state\/(model|remote)\//

/**
 * Fields that no other folder uses, and that no public object has. A user's minifier cannot know that. Both groups get
 * the same letters, as the engine's fields do, so an object may have the fields of only one of the three.
 */
const PRIVATE_FIELDS = [
  // Remote collections and views, the most used first
  `row words changes date loads serverId apply absence fields sentAt removedAt pushedAt changedHere final wantedBy lastGood
   questions draft reject send entryOf hear shown ask expectId rowWord absences patchWord idOf watch allIds notes takeRows
   isWatched oldest cancelAll recheck explain clears goodAt tellView listedId saving activity`,
  // Rows and queries
  `current put item edition watchers cell reorder changed sorted inputs byId added removed mustSort intact criteria
   rowChanged orderChanged catchUp retest doubtAll sharedInputsAllowed countSharedInputs searches fits bisect`,
]

const LETTERS = 'etnrioasdulcfphmgybwvkxjqzETNRIOASDULCFPHMGYBWVKXJQZ'
const cache = Object.fromEntries(
  PRIVATE_FIELDS.flatMap(group => group.split(/\s+/).map((name, at) => [name, LETTERS[at]!])),
)
const mangleProps = { include: RegExp(`^(${Object.keys(cache).join('|')})$`), cache }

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
