import type { Mark } from './selectors.js'

/** Whether the name of a class or attribute speaks of themes. */
export const isTelling = (name: string) => /theme|scheme|^data-(color-)?mode( |$)/i.test(name)

/** The classes of the elements that a selector list styles, apart from the page itself. */
export function subjectClasses(list: string): string[] {
  let bare = list.replace(/\\./g, '_').replace(/\[[^[\]]*\]/g, '')
  for (let depth = 0; depth < 4; depth++) bare = bare.replace(/:(?:not|has)\([^()]*\)|\([^()]*[*\s][^()]*\)/g, '')
  return bare.split(',').flatMap(selector => {
    const subject = selector
      .trim()
      .split(/[\s>+~]/)
      .at(-1)!
    return /^(html|body)\b|:root|:host/i.test(subject) ? [] : (subject.match(/(?<=\.)[\w-]+/g) ?? [])
  })
}

/** `.chip`, and its variants `.chip-red` and `.chip__icon`. */
export function isOfComponent({ attribute, text }: Mark, components: Set<string>): boolean {
  const stems = Array.from(text.matchAll(/[-_]|$/g), ({ index }) => text.slice(0, index))
  return attribute === 'class' && stems.some(stem => components.has(stem) && (stem === text || !isTelling(stem)))
}
