import type { Place } from '../problems.js'
import type { Warn } from '../warnings.js'
import { schemeNamed } from '../words.js'
import { namesIn, type Block } from './blocks.js'
import type { Chosen } from './chosen.js'
import { findFamilies, type Family } from './families.js'
import { isLive, keyOf, type Mark } from './selectors.js'

const loneMarks = ({ selectors }: Block) =>
  selectors.flatMap(one => (isLive(one) && one.marks.length === 1 ? one.marks : []))

/** In `.dark, [data-theme=dark]` the second mark is another spelling of the first. */
function findSynonyms(blocks: Block[]) {
  const synonyms = new Map<string, { mark: Mark; meaning: Mark; place: Place }>()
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
      synonyms.set(keyOf(mark), { mark, meaning, place: block.place })
      meanings.add(keyOf(meaning))
    }
  }
  return synonyms
}

/** Replaces each mark that is another spelling of one. The manager writes both where it can, and the rest are `unset`. */
export function mergeSynonyms(given: Block[], chosen: Chosen, warn: Warn) {
  const synonyms = findSynonyms(given)
  const respell = (marks: Mark[]) => marks.map(mark => synonyms.get(keyOf(mark))?.meaning ?? mark)
  const blocks = given.map(block => ({
    ...block,
    selectors: block.selectors.map(one => ({ ...one, marks: respell(one.marks), without: respell(one.without) })),
  }))
  const families = findFamilies(blocks, chosen)
  const unset = new Map<string, Mark>()
  const familyOf = new Map(families.flatMap(family => family.marks.map(mark => [keyOf(mark), family])))
  for (const { mark, meaning, place } of synonyms.values()) {
    const family = familyOf.get(keyOf(meaning))!
    const sharesText = (other: Family) => other.marks.some(({ text }) => family.marks.some(own => own.text === text))
    const isFree = !families.some(
      other =>
        other !== family &&
        other.attributes.includes(mark.attribute) &&
        (mark.attribute !== 'class' || sharesText(other)),
    )
    if (mark.text === meaning.text && isFree) family.attributes = [...new Set([...family.attributes, mark.attribute])]
    else unset.set(keyOf(mark), meaning)
    if (unset.has(keyOf(mark)))
      warn('spelling', place, `The manager will set ${keyOf(meaning)}, and not also ${keyOf(mark)}`)
  }
  // Beside the spelling that is set, the other never matches, so its specificity does not count.
  blocks.forEach((block, at) => {
    const isSet = (index: number) => !given[at]!.selectors[index]!.marks.some(mark => unset.has(keyOf(mark)))
    const keys = block.selectors.map(one => isLive(one) && one.marks.map(keyOf).sort().join())
    block.selectors = block.selectors.filter(
      (_, own) => isSet(own) || !keys.some((key, other) => key && key === keys[own] && isSet(other)),
    )
    const isRespelt =
      given[at]!.selectors.some((one, own) => isLive(one) && !isSet(own)) && block.selectors.length === keys.length
    if (isRespelt && block.variables.length)
      warn('spelling', block.place, 'These now follow the spelling that is set', namesIn(block))
  })
  return { blocks, families, unset }
}
