import { isColor } from '../audit/colors.js'
import type { Attribute } from '../draft.js'
import { checkLimit } from '../limits.js'
import type { Place } from '../problems.js'
import { schemeIn, schemeNamed } from '../words.js'
import type { Block } from './blocks.js'
import type { Chosen } from './chosen.js'
import { isLive, keyOf, type Mark } from './selectors.js'

/** Marks that exclude each other, and so become the values of one axis. */
export interface Family {
  attributes: Attribute[]
  marks: Mark[]
}

export const prefixOf = ({ attribute, text }: Mark) => (attribute === 'class' && /^([a-z]+)-./i.exec(text)?.[1]) || ''

interface Usage {
  mark: Mark
  place: Place
  variables: Set<string>
  hasColor?: boolean
  /** The marks that share a selector with it. */
  partners: Set<string>
}

function findUsages(blocks: Block[]): Usage[] {
  const usages = new Map<string, Usage>()
  for (const { selectors, variables, place } of blocks) {
    for (const { marks, without } of selectors.filter(isLive)) {
      for (const mark of [...marks, ...without]) {
        if (!usages.has(keyOf(mark)))
          usages.set(keyOf(mark), { mark, place, variables: new Set(), partners: new Set() })
      }
      for (const mark of marks) {
        const usage = usages.get(keyOf(mark))!
        if (mark.attribute !== 'class') continue
        usage.hasColor ||= variables.some(({ value }) => isColor(value))
        for (const { name } of variables) usage.variables.add(name)
        for (const other of marks) usage.partners.add(keyOf(other))
      }
    }
  }
  return [...usages.values()]
}

/**
 * The values of an attribute exclude each other. Classes are taken to if no selector combines them, and one sets half
 * the variables of the other. Beside light or dark, a class with another prefix must set most of the mode's too.
 */
function areAlternatives(a: Usage, b: Usage, chosen: Chosen): boolean {
  if (a.mark.attribute !== 'class') return true
  const [list, otherList] = [a, b].map(usage => chosen.get(keyOf(usage.mark)))
  if (list || otherList) return list === otherList
  if ([a, b].every(usage => schemeNamed(usage.mark.text))) return true
  const shared = [...a.variables].filter(name => b.variables.has(name)).length
  const sizes = [a.variables.size, b.variables.size]
  if (prefixOf(a.mark) && prefixOf(a.mark) === prefixOf(b.mark)) return shared >= Math.min(...sizes) / 2
  if (prefixOf(a.mark) === 'theme' || prefixOf(b.mark) === 'theme') return false
  const isUnlike = a.hasColor !== b.hasColor || [a, b].some(usage => schemeIn(usage.mark.text))
  return isUnlike ? shared > Math.max(...sizes) / 2 : shared > 0 && shared >= Math.min(...sizes) / 2
}

export function findFamilies(blocks: Block[], chosen: Chosen): Family[] {
  // Marks of one kind compare alike, so a family of thousands is compared by its few kinds.
  const families: (Family & { kinds: Map<string, Usage> })[] = []
  const familyOf = new Map<string, Family>()
  // Light and dark find each other before any other class can come between them.
  const isMode = ({ mark }: Usage) =>
    Number(!!schemeNamed(mark.text) && mark.attribute === 'class' && prefixOf(mark) !== 'theme')
  for (const usage of findUsages(blocks).sort((a, b) => isMode(b) - isMode(a))) {
    const { mark, place, partners } = usage
    const combined = mark.attribute === 'class' ? Array.from(partners, key => familyOf.get(key)) : []
    let family = families.find(
      one =>
        one.attributes[0] === mark.attribute &&
        !combined.includes(one) &&
        [...one.kinds.values()].some(other => areAlternatives(usage, other, chosen)),
    )
    if (!family)
      checkLimit('axes', families.push((family = { attributes: [mark.attribute], marks: [], kinds: new Map() })), place)
    checkLimit('combinations', family.marks.push(mark), place)
    const kind = [prefixOf(mark), schemeNamed(mark.text), schemeIn(mark.text), usage.hasColor, ...usage.variables]
    family.kinds.set(kind.join(), usage)
    familyOf.set(keyOf(mark), family)
  }
  return families
}
