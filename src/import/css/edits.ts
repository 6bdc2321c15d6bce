import parser from 'postcss-selector-parser'
import { describeProblem } from '../problems.js'
import { schemeIn, type Scheme } from '../words.js'
import { readImport, readMedia } from './at-rules.js'
import type { CssAxes } from './axes.js'
import type { CssVariable } from './blocks.js'
import type { CssNode } from './parse.js'
import { rewrite, selectorOf } from './rewrite.js'
import { isLive, keyOf, readSelectors, type Selector } from './selectors.js'
import type { Stylesheets } from './stylesheets.js'

/** Gives the selectors of the rule around, if there is one. */
type Parents = (() => Selector[]) | undefined

const textOf = ({ name, value }: CssVariable) => `${name}: ${value}`

const SCHEME_AMONG_OTHERS = /\(prefers-color-scheme: ?(\w+)\) and | and \(prefers-color-scheme: ?(\w+)\)/i

/**
 * A stylesheet that the page goes on loading wins over the manager's, so each of its rules must look for the theme
 * where the manager sets it. Lists the edits that take it there, from the bottom up so that no line number moves.
 */
export function findEdits({ roots, tailwind }: Stylesheets, css: CssAxes): string[] {
  const { blocks, mode } = css
  const keys = [...css.axisOf.keys(), ...css.unset.keys(), 'auto', 'system']
  const names = new Set(keys.map(key => key.replace(/^class | .*/g, '')))
  const valueFor = (scheme: Scheme) => mode!.system?.[scheme] ?? mode!.values.find(one => schemeIn(one) === scheme)
  const isIdle = (media?: Scheme) =>
    blocks.some(block => block.media === media && block.selectors.some(one => one.isIdle && one.absent.length))
  /** How many selectors have taken the place of a query. */
  let requeried = 0
  let twins: Set<string> | undefined

  /** Whether a query's rule stays out of the other themes, and one for its own theme repeats it. */
  function isGuarded({ variables = [] }: CssNode, ways: Selector[], scheme: Scheme): boolean {
    const own = valueFor(scheme) ?? mode!.values[0]
    const excluded = ways.flatMap(way => way.without.map(mark => mode!.byMark.get(keyOf(mark))))
    twins ??= new Set(
      blocks.flatMap(one => (!one.media && one.selectors.some(isLive) ? one.variables.map(textOf) : [])),
    )
    return (
      mode!.values.every(value => value === own || excluded.includes(value)) &&
      variables.every(variable => twins!.has(textOf(variable)))
    )
  }

  /** The selector list that a rule needs, if it is another. With `isQueried`, the list takes the place of `media`. */
  function mend(node: CssNode, list: string, parents: Parents, media?: Scheme, isQueried?: boolean) {
    function read(member: parser.Selector) {
      const given = String(member).trim()
      const whole = parents && !given.includes('&') ? parser().astSync(`& ${given}`).first : member
      const plain = { ...rewrite(whole, parents?.(), css), given }
      const isDead = given.startsWith(':host') || (plain.ways.some(way => way.absent.length) && isIdle(media))
      if (isDead) return { ...plain, isChanged: false }
      if (!isQueried || isGuarded(node, plain.ways, media!)) return plain
      requeried++
      return { ...rewrite(whole, parents?.(), css, selectorOf(mode!, valueFor(media!))), given }
    }
    let members: ReturnType<typeof read>[]
    try {
      members = parser().astSync(list).nodes.map(read)
    } catch {
      // A browser drops a rule whose selector it cannot read.
      return undefined
    }
    const working = new Set(members.filter(one => !one.isChanged).map(one => one.meaning))
    const isDue = (one: (typeof members)[0]) => one.isChanged && !working.has(one.meaning)
    const texts = members.flatMap(one => (isDue(one) ? [...(one.isJoined ? [one.given] : []), one.text] : one.given))
    return members.some(isDue) ? [...new Set(texts)].join(', ') : undefined
  }

  function visit(node: CssNode, parents: Parents, media?: Scheme, isQueried?: boolean): string[] {
    const { name, imported, children = imported?.children ?? [] } = node
    const head = node.head.replace(/\s+/g, ' ')
    const say = (what: string) => describeProblem(node, what)
    const replace = (from: string, to?: string | false) => (to ? [say(`Replace \`${from}\` with \`${to}\``)] : [])
    if (!name && head) {
      const isOfTheme = isQueried || head.match(/[\w-]+/g)?.some(word => names.has(word))
      const hasBoth =
        mode && /^body\b/.test(head) && /light dark|dark light/.test(node.others?.get('color-scheme') ?? '')
      let own: Selector[] | undefined
      return [
        ...replace(head, isOfTheme && mend(node, head, parents, media, isQueried)),
        ...(hasBoth ? [say('Remove `color-scheme` from this rule, since the manager sets it on <html>')] : []),
        ...children.flatMap(child => visit(child, () => (own ??= readSelectors(head, parents?.())), media)),
      ]
    }
    if (name && !/^(media|import|layer|supports|container)$/.test(name)) return []
    const inside = (scheme?: Scheme, isOwn?: boolean) => children.flatMap(child => visit(child, parents, scheme, isOwn))
    const query = name === 'media' ? head : imported ? readImport(head).media : ''
    const [part = query, first, last] = (!/,|\b(not|or)\b/.test(query) && SCHEME_AMONG_OTHERS.exec(query)) || []
    const scheme = readMedia(query) ?? schemeIn(first ?? last ?? '')
    if (!mode || !scheme || scheme === 'always') return inside(media, isQueried)
    const isWhole = !!readMedia(query)
    if (parents)
      return [...replace(`@media ${head}`, isWhole && mend(node, '&', parents, scheme, true)), ...inside(scheme)]
    const before = requeried
    const queried = inside(scheme, true)
    if (requeried === before) return queried
    const unwrap = `Remove \`@media ${head}\` and its pair of braces, and keep the rules inside`
    return [say(isWhole && !imported ? unwrap : `Remove \`${(isWhole ? query : part).trim()}\``), ...queried]
  }

  const edits = roots.flatMap(root => visit(root, undefined)).reverse()
  if (mode && tailwind) {
    const darks = mode.values.filter(value => (mode.schemes.get(value) ?? schemeIn(value)) === 'dark')
    const marks = darks.map(value => selectorOf(mode, value)).flatMap(one => [one, `${one} *`])
    const line = `\`@custom-variant dark (&:where(${marks.join(', ')}));\`, so that dark: follows the theme`
    const { place, variant } = tailwind
    const isRight = variant?.marks.some(mark => !css.unset.has(keyOf(mark))) && !(variant.isBelow && variant.isUsed)
    if (darks.length && !isRight) edits.push(describeProblem(place, `Add at the end of the file ${line}`))
  }
  return edits
}
