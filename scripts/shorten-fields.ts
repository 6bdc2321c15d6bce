import { minifySync, type Plugin } from 'vite'

const LETTERS = 'etnrioasdulcfphmgybwvkxjqzETNRIOASDULCFPHMGYBWVKXJQZ'

/** Each list gets the same letters, as the engine's fields do, so an object may have the fields of only one. */
function shorten(files: RegExp, ...lists: string[]) {
  const cache = Object.fromEntries(lists.flatMap(list => list.split(/\s+/).map((name, at) => [name, LETTERS[at]!])))
  return { files, mangleProps: { include: RegExp(`^(${Object.keys(cache).join('|')})$`), cache } }
}

/**
 * Fields that no other file uses, and that no public object has. A user's minifier cannot know that. None may be named
 * by a string, or stand in JSON that a page or a first-paint script holds.
 */
const GROUPS = [
  shorten(
    /^state\/(model|remote)\//,
    // Remote collections and views, the most used first
    `row words changes date loads serverId apply absence fields sentAt removedAt pushedAt changedHere final wantedBy lastGood
     questions draft reject send entryOf hear shown ask expectId rowWord absences patchWord idOf watch allIds notes takeRows
     isWatched oldest cancelAll recheck explain clears goodAt tellView listedId saving activity`,
    // Rows and queries
    `current put item edition watchers cell reorder changed sorted inputs byId added removed mustSort intact criteria
     rowChanged orderChanged catchUp retest doubtAll sharedInputsAllowed countSharedInputs searches fits bisect`,
  ),
  shorten(
    /^(theme\/|react\/(theme-|use-theme)|integrations\/(devtools\/|next\/|next-themes\/bridge|server\/|storybook\/|testing\/))/,
    `around variants stored scope layers placed since providers leave sweep seat inputs forcedSince users table reread put
     page onScopes onAxis onRoot enter dom choose targeted takeOver painted nested forces drop branch ask toText sheetOf
     resolveIn propsOf onChoose nest api select`,
  ),
]

/** A Vite plugin that shortens the private fields of collections and of themes, alike in each module that uses them. */
export const shortenFields: Plugin = {
  name: 'shorten-fields',
  renderChunk(source, { fileName }) {
    const mangleProps = GROUPS.find(({ files }) => files.test(fileName))?.mangleProps
    if (!mangleProps) return
    const options = { compress: false, mangle: false, codegen: { removeWhitespace: false }, sourcemap: true }
    const { code, map, errors } = minifySync(fileName, source, { ...options, mangleProps })
    if (errors.length) this.error(errors[0]!.message)
    return { code, map }
  },
}
