import type { Warn } from '../warnings.js'
import { schemeNamed } from '../words.js'
import { namesIn, type Block } from './blocks.js'
import { findFamilies, type Family } from './families.js'
import { isLive, keyOf, type Mark } from './selectors.js'

const loneMarks = ({ selectors }: Block) =>
  selectors.flatMap(one => (isLive(one) && one.marks.length === 1 ? one.marks : []))

/** In `.dark, [data-theme=dark]` the second mark is another spelling of the first. */
function findSynonyms(blocks: Block[]): Map<string, { mark: Mark; meaning: Mark }> {
  const synonyms = new Map<string, { mark: Mark; meaning: Mark }>()
  const meanings = new Set<string>()
  const all = blocks.flatMap(loneMarks)
  const modes = new Set(all.map(({ attribute, text }) => `${attribute} ${schemeNamed(text)}`))
  // An attribute that has both light and dark keeps them together.
  const hasBoth = ({ attribute }: Mark) => Number(modes.has(`${attribute} light`) && modes.has(`${attribute} dark`))
  for (const block of blocks) {
    const firsts = new Map<string, Mark>()
    const dark = block.isDarkVariant ? all.filter(mark => schemeNamed(mark.text) === 'dark').slice(0, 1) : []
    for (const mark of [...dark, ...loneMarks(block)].sort((a, b) => hasBoth(b) - hasBoth(a))) {
      const name = schemeNamed(mark.text) ?? mark.text
      const meaning = firsts.get(name) ?? synonyms.get(keyOf(mark))?.meaning ?? mark
      firsts.set(name, meaning)
      if (keyOf(meaning) === keyOf(mark) || meanings.has(keyOf(mark))) continue
      synonyms.set(keyOf(mark), { mark, meaning })
      meanings.add(keyOf(meaning))
    }
  }
  return synonyms
}

/** Replaces each mark that is another spelling of one, and has the manager write both where it can. */
export function mergeSynonyms(given: Block[], warn: Warn): { blocks: Block[]; families: Family[] } {
  const synonyms = findSynonyms(given)
  const respell = (marks: Mark[]) => marks.map(mark => synonyms.get(keyOf(mark))?.meaning ?? mark)
  const blocks = given.map(block => ({
    ...block,
    selectors: block.selectors.map(one => ({ ...one, marks: respell(one.marks), without: respell(one.without) })),
  }))
  const families = findFamilies(blocks)
  for (const { mark, meaning } of synonyms.values()) {
    const family = families.find(({ marks }) => marks.some(other => keyOf(other) === keyOf(meaning)))!
    const sharesText = (other: Family) => other.marks.some(({ text }) => family.marks.some(own => own.text === text))
    const isFree = !families.some(
      other =>
        other !== family &&
        other.attributes.includes(mark.attribute) &&
        (mark.attribute !== 'class' || sharesText(other)),
    )
    if (mark.text === meaning.text && isFree) {
      family.attributes = [...new Set([...family.attributes, mark.attribute])]
      continue
    }
    const weightOf = ({ selectors }: Block, wanted: Mark) =>
      selectors.reduce(
        (most, { marks, without, specificity }) =>
          [...marks, ...without].some(other => keyOf(other) === keyOf(wanted)) ? Math.max(most, specificity) : most,
        -1,
      )
    const users = given.filter(block => weightOf(block, mark) >= 0)
    const names = users.filter(block => weightOf(block, mark) > weightOf(block, meaning)).flatMap(namesIn)
    const cause = `The manager will set ${keyOf(meaning)}, and not also ${keyOf(mark)}`
    warn('spelling', users[0]!.place, names.length ? `${cause}. These now follow the first` : cause, names)
  }
  return { blocks, families }
}
