import { schemeIn, schemeNamed, wordsOf } from '../words.js'
import type { Mark } from './selectors.js'

/** Whether the name of a class or attribute speaks of themes. */
export const isTelling = (name: string) => /theme|scheme|^data-(color-)?mode( |$)/i.test(name)

const STATE =
  /\b(open(ed)?|closed|(in)?active|collapsed|expanded|scroll(ed|ing)?|load(ed|ing)|ready|hide|hidden|shown?|visible|sticky|stuck|pinned|fixed|focus(ed)?|hover(ed)?|dragging|resizing|locked|disabled|selected|busy|fullscreen|editing|playing|transition(s|ing)?|switching|offline|rtl|ltr|js)\b/
const PART =
  /\b(inver(t|ted|se)|header|footer|sidebar|nav(bar)?|menu|drawer|hero|section|card|banner|modal|dialog|toolbar|button|btn)\b|^(on|bg|page) /
const PREFERENCE =
  /\b(compact|dens(e|ity)|comfortable|co[sz]y|spacious|roomy|tight|relaxed|condensed|contrast|larger?|small(er)?|big|size|scaled?|zoom|font|text|serif|sans|mono|radius|round(ed)?|sharp|square|motion|spacing|brand|accent)\b/

/** What a name says: a `theme`, a `preference` that need not change a colour, or something `other`, such as a passing state or a part of a page. */
export function meaningOf({ attribute, text }: Mark): 'theme' | 'preference' | 'other' | undefined {
  const isClass = attribute === 'class'
  if (schemeNamed(text) || (!isClass && isTelling(`${attribute} `))) return 'theme'
  const words = wordsOf(isClass ? text : `${attribute.slice('data-'.length)} ${text}`).join(' ')
  if (isClass && PART.test(words) && !isTelling(text)) return 'other'
  if (schemeIn(text) || (PREFERENCE.test(words) && !isTelling(text))) return 'preference'
  return STATE.test(words) || (/^(is|has|no|with) /.test(words) && !isTelling(text)) ? 'other' : undefined
}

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
