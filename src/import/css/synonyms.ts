import type { Draft } from '../draft.js'
import { schemeNamed } from '../words.js'
import type { Block } from './blocks.js'
import { findFamilies, keyOf, type Family } from './families.js'
import type { Mark } from './selectors.js'

/** In `.dark, [data-theme=dark]` the second mark is another spelling of the first. */
function findSynonyms(blocks: Block[]): Map<string, { mark: Mark; meaning: Mark }> {
  const synonyms = new Map<string, { mark: Mark; meaning: Mark }>()
  const meanings = new Set<string>()
  for (const { selectors } of blocks) {
    const firsts = new Map<string, Mark>()
    for (const mark of selectors.flatMap(({ marks }) => (marks.length === 1 ? marks : []))) {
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
export function mergeSynonyms(given: Block[], draft: Draft): { blocks: Block[]; families: Family[] } {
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
    if (mark.text === meaning.text && isFree) family.attributes = [...new Set([...family.attributes, mark.attribute])]
    else {
      const { place } = given.find(block => block.selectors.some(({ marks }) => marks.includes(mark)))!
      draft.warn(place, `The manager will set ${keyOf(meaning)}, and not also ${keyOf(mark)}`)
    }
  }
  return { blocks, families }
}
