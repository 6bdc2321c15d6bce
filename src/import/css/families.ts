import type { Attribute } from '../draft.js'
import { checkLimit } from '../limits.js'
import type { Place } from '../problems.js'
import { schemeNamed } from '../words.js'
import type { Block } from './blocks.js'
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
        for (const { name } of variables) usage.variables.add(name)
        for (const other of marks) usage.partners.add(keyOf(other))
      }
    }
  }
  return [...usages.values()]
}

/**
 * The values of an attribute exclude each other. Classes are taken to, if no selector combines them
 * and they have a prefix or a variable in common. Beside `.dark`, that takes most of its variables.
 */
function areAlternatives(a: Usage, b: Usage): boolean {
  if (a.mark.attribute !== 'class') return true
  const schemes = [a, b].filter(usage => schemeNamed(usage.mark.text)).length
  if (schemes === 2 || (prefixOf(a.mark) && prefixOf(a.mark) === prefixOf(b.mark))) return true
  if (prefixOf(a.mark) === 'theme' || prefixOf(b.mark) === 'theme') return false
  const shared = [...a.variables].filter(name => b.variables.has(name)).length
  return shared > (schemes ? Math.max(a.variables.size, b.variables.size) / 2 : 0)
}

export function findFamilies(blocks: Block[]): Family[] {
  const families: Usage[][] = []
  // Light and dark find each other before any other class can come between them.
  const isMode = ({ mark }: Usage) =>
    Number(!!schemeNamed(mark.text) && mark.attribute === 'class' && prefixOf(mark) !== 'theme')
  for (const usage of findUsages(blocks).sort((a, b) => isMode(b) - isMode(a))) {
    const isCombined = (other: Usage) => usage.mark.attribute === 'class' && usage.partners.has(keyOf(other.mark))
    const family = families.find(
      members =>
        members[0]!.mark.attribute === usage.mark.attribute &&
        !members.some(isCombined) &&
        members.some(other => areAlternatives(usage, other)),
    )
    if (family) family.push(usage)
    else checkLimit('axes', families.push([usage]), usage.place)
  }
  return families.map(members => ({ attributes: [members[0]!.mark.attribute], marks: members.map(({ mark }) => mark) }))
}
