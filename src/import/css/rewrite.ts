import type parser from 'postcss-selector-parser'
import { escapeName } from '../../theme/tokens/css-text.js'
import { groupBy } from '../group-by.js'
import type { CssAxes, CssAxis } from './axes.js'
import { keyOf, levelOf, readSelectors, type Mark, type Selector } from './selectors.js'
import { quote } from './text.js'

const printMark = ({ attribute, text }: Mark) =>
  attribute === 'class' ? `.${escapeName(text)}` : `[${attribute}=${quote(text)}]`

/** What `<html>` matches while an axis has a value. */
export function selectorOf(axis: CssAxis, value = axis.values[0]!): string {
  const text = axis.domValues!.get(value) ?? value
  if (text) return printMark({ attribute: axis.attributes![0] ?? `data-${axis.name}`, text })
  return `:root:not(${axis.values
    .slice(1)
    .map(other => selectorOf(axis, other))
    .join(', ')})`
}

/**
 * Writes a selector for a page on whose `<html>` a manager sets every theme, and keeps its specificity. `mode` is a
 * selector that takes the place of a media query. Selectors with the same `meaning` stand in for each other.
 */
export function rewrite(selector: parser.Selector, parents: Selector[] | undefined, css: CssAxes, mode = '') {
  const respell = (mark: Mark) => css.unset.get(keyOf(mark)) ?? mark
  const axisOf = (mark: Mark) => css.axisOf.get(keyOf(respell(mark)))
  const isSet = ({ marks, without }: Selector) =>
    marks.every(mark => respell(mark) === mark && !mark.isChecked) &&
    without.every(mark => without.some(other => keyOf(other) === keyOf(respell(mark))))
  const ownerOf = (attributes: string[]) =>
    attributes.length
      ? [...css.axisOf.values()].find(axis => axis.attributes!.some(one => attributes.includes(one)))
      : undefined

  const isKnown = ({ marks, without, foreign }: Selector) => !foreign && [...marks, ...without].every(axisOf)
  const mayBeRoot = (way: Selector) => way.foreign !== 'element' && !levelOf(way) && (way.subject || isKnown(way))

  function read(node: parser.Node) {
    const text = String(node).trim()
    // On its own, a `:not()` would be read as matching any element.
    const isNot = text.startsWith(':not(')
    const ways = text === '&' && parents ? parents : readSelectors(isNot ? `:root${text}` : text, undefined)
    const way = ways.find(isSet) ?? ways[0]!
    // The `&` of `html, body` may be the element with the theme, or one below it.
    if (!isNot && ways.some(mayBeRoot) && !ways.every(one => mayBeRoot(one) && isKnown(one)))
      return { text, kind: 'html', isAnywhere: true }
    if (!isKnown(way)) return { text }
    if (way.subject && !isNot) return { text, kind: way.subject }
    if (!way.marks.length && !way.without.length && !way.absent.length && !ownerOf(way.present)) return { text }
    const owner = ownerOf(way.absent)
    const print = (mark: Mark) => printMark(respell(mark))
    const spelt = isSet(way)
      ? text
      : [...way.marks.map(print), ...way.without.map(mark => `:not(${print(mark)})`)].join('')
    const own = text === '&' ? text : (way.absent.length && (mode || (owner && selectorOf(owner)))) || spelt
    return { text, own, way }
  }

  const [root, rest, ways]: [string[], string[], Selector[]] = [[], [], []]
  let guarded = mode
  let [isInLead, isChanged, isJoined] = [true, false, false]
  for (const [at, nodes] of selector.split(node => node.type === 'combinator').entries()) {
    const step = nodes.at(-1)!.type === 'combinator' ? String(nodes.pop()) : ''
    const parts = nodes.map(read)
    const isBody = isInLead && parts.some(({ kind }) => kind === 'body')
    const isThemed = parts.every(({ way }) => way) && (!at || parts.some(({ way }) => way!.marks.length))
    isInLead &&= !isBody && (isThemed || (!at && parts.some(({ kind }) => kind === 'html')))
    if (!at && parts.some(part => part.isAnywhere)) guarded = `${mode}, ${mode} *`
    if (isInLead) rest.length = 0
    else if (!at) rest.push(' ')
    for (const { text, own = text, way } of parts) {
      const isOnRoot = isInLead || (isBody && way)
      ;(isOnRoot ? root : rest).push(isOnRoot ? own : text)
      if (isOnRoot && way) ways.push(way)
      if (isOnRoot && (own !== text || isBody)) isChanged = true
    }
    isJoined ||= isInLead && at > 0
    rest.push(step)
  }
  const marks = ways.flatMap(way => way.marks.map(respell))
  // `.dark .light` is for a part of the page.
  const isNested = groupBy(marks, axisOf).size < marks.length
  const guard = mode && !root.includes(mode) ? `:where(${guarded})` : ''
  const lead = isNested ? `${guard} ${String(selector).trim()}` : root.join('') + guard + rest.join('')
  return {
    text: lead.trim(),
    ways,
    isChanged: !!mode || (!isNested && (isChanged || isJoined)),
    isJoined: isJoined && !mode,
    meaning: [mode, ...marks.map(keyOf).sort(), rest.join('').replace(/^[ >]*body\b/, '')].join(),
  }
}
