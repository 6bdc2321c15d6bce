import { createSubstituter, isColor } from '../audit/colors.js'
import type { Attribute } from '../draft.js'
import { schemeIn, schemeNamed } from '../words.js'
import { namesIn, rootVariables, type Block } from './blocks.js'
import type { Chosen } from './chosen.js'
import { isOfComponent, isTelling, meaningOf } from './components.js'
import { keyOf, type Mark, type Selector } from './selectors.js'
import { CLASS } from './specificity.js'

const isPlain = ({ marks, foreign }: Selector) => !marks.length && !foreign
const isNamedTheme = (mark: Mark) => meaningOf(mark) === 'theme'

/** The variables of the rules that have such a selector. */
function variablesWhere(blocks: Block[], test: (selector: Selector, block: Block) => boolean): Set<string> {
  return new Set(blocks.filter(block => block.selectors.some(selector => test(selector, block))).flatMap(namesIn))
}

/** The variables of the root, and of the marks whose names leave no doubt that they are themes. */
const pageVariables = (blocks: Block[]) =>
  variablesWhere(blocks, ({ marks, foreign }) => !foreign && marks.every(isNamedTheme))

/**
 * A library may hang its tokens on a wrapper, such as `.acme-themes`, in place of the root. The wrapper is named for
 * that, and is combined with several other marks to change variables of the page. Its class is taken for the root.
 */
function unwrap(blocks: Block[]): { blocks: Block[]; wrapper?: string } {
  const page = pageVariables(blocks)
  const partners = new Map<string, Set<string>>()
  for (const block of blocks) {
    if (!block.scheme && !namesIn(block).some(name => page.has(name))) continue
    for (const { marks } of block.selectors) {
      const wrapper = marks.find(
        mark => /^class (.*[-_])?(themes?|root)$/i.test(keyOf(mark)) && !schemeNamed(mark.text),
      )
      if (!wrapper) continue
      const known = partners.get(keyOf(wrapper)) ?? new Set()
      for (const mark of marks) if (mark !== wrapper) known.add(keyOf(mark))
      partners.set(keyOf(wrapper), known)
    }
  }
  // Of `.ocean-theme` and `.forest-theme`, neither is the wrapper.
  const [key, others] = (partners.size === 1 && [...partners][0]) || []
  if (!others || others.size < 2) return { blocks }
  const unwrapped = blocks.map(block => {
    const selectors = block.selectors.map((selector): Selector => {
      const marks = selector.marks.filter(mark => keyOf(mark) !== key)
      return marks.length < selector.marks.length
        ? { ...selector, marks, subject: 'html', isDisplaced: true }
        : selector
    })
    return { ...block, selectors }
  })
  return { blocks: unwrapped, wrapper: key!.slice('class '.length) }
}

/** The keys of the marks that stand for themes. */
function findThemes(blocks: Block[], components: Set<string>): Set<string> {
  const isComponent = (mark: Mark) => !schemeNamed(mark.text) && isOfComponent(mark, components)
  const isOther = (mark: Mark) => meaningOf(mark) === 'other'
  const base = variablesWhere(blocks, isPlain)
  const page = pageVariables(blocks)
  const ofComponents = variablesWhere(blocks, ({ marks, foreign }) => foreign === 'element' || marks.some(isComponent))
  const root = rootVariables(blocks)
  const substitute = createSubstituter(name => root.get(name))
  const themes = new Set<string>()
  /** The first class, and the first value of each attribute, to set each variable. */
  const setters = new Map<string, Mark>()
  /** The marks that set a variable which another of their attribute sets. */
  const rivals = new Set<Mark>()
  /** Classes that override the page's variables, but no colour. */
  const doubtful = new Set<string>()

  for (const block of blocks) {
    const { variables, hasStyles, scheme, selectors } = block
    const names = namesIn(block)
    const shared = names.filter(name => base.has(name) || !ofComponents.has(name))
    const overrides = shared.some(name => page.has(name))
    // A theme may also have a rule that styles it, but a component does not replace most of the page's variables.
    const isSweeping = !hasStyles && names.filter(name => base.has(name)).length > Math.max(base.size / 2, 1)
    const isLikeTheme = !hasStyles && (overrides || !!scheme || (!page.size && shared.length > 0))
    const hasColor = () => variables.some(({ name, value }) => isColor(value) || isColor(substitute(name) ?? ''))
    const isOfMode = selectors.some(({ marks, foreign }) => !foreign && marks.length === 1 && schemeIn(marks[0]!.text))
    for (const { marks, without, subject, foreign, specificity } of selectors) {
      if (block.isDarkVariant) themes.add(keyOf(marks[0]!))
      if (foreign || marks.some(isOther)) continue
      const isOnRoot = marks.length === 1 && !hasStyles && /^(html|body|host)$/.test(subject ?? '')
      for (const mark of without) if (isNamedTheme(mark) || isTelling(mark.text)) themes.add(keyOf(mark))
      for (const mark of marks) {
        const isClass = mark.attribute === 'class'
        // In `.dark, .promo`, the second only borrows the values of the mode.
        if (isClass && isOfMode && !schemeIn(mark.text)) continue
        const isTheme = isTelling(mark.text) ? overrides || !isComponent(mark) : isLikeTheme && !isComponent(mark)
        if (!isTheme && !isNamedTheme(mark) && !(isSweeping && marks.length === 1) && !isOnRoot) continue
        const isMeant = meaningOf(mark) || isTelling(mark.text) || (subject === 'html' && specificity === 2 * CLASS)
        if (!isClass || isMeant || scheme || !page.size || hasColor()) themes.add(keyOf(mark))
        else doubtful.add(keyOf(mark))
      }
      const [mark, other] = marks.length > 1 ? marks.filter(one => !isNamedTheme(one)) : marks
      if (!mark || other || hasStyles || isComponent(mark)) continue
      for (const name of shared) {
        const first = setters.get(`${mark.attribute} ${name}`) ?? mark
        setters.set(`${mark.attribute} ${name}`, first)
        if (first.text !== mark.text) rivals.add(first).add(mark)
      }
    }
  }
  // A class that changes no colour needs an alternative. Values of an attribute need no more than that.
  for (const mark of rivals) if (mark.attribute !== 'class' || doubtful.has(keyOf(mark))) themes.add(keyOf(mark))
  return themes
}

/** Tells themes from the rest: a selector that needs any other mark than a theme's becomes `foreign`. */
export function judgeSelectors(given: Block[], components: Set<string>, chosen: Chosen) {
  const { blocks, wrapper } = unwrap(given)
  const themes = findThemes(blocks, components)
  for (const [key, list] of chosen) themes[list ? 'add' : 'delete'](key)
  const attributes = new Set(Array.from(themes, key => key.split(' ')[0]))
  const isAxis = (attribute: Attribute) => attributes.has(attribute) || isTelling(attribute)
  const isTheme = (mark: Mark) =>
    chosen.get(keyOf(mark)) !== false && (mark.attribute === 'class' ? themes.has(keyOf(mark)) : isAxis(mark.attribute))

  function judge(selector: Selector, { media }: Block): Selector {
    const { marks, without, present, absent, subject, foreign } = selector
    const isOnPage = foreign !== 'element' && (subject === 'html' || subject === 'body')
    if (!marks.every(isTheme) || !present.every(isAxis)) return { ...selector, foreign: isOnPage ? 'state' : 'element' }
    const isKnown = without.every(isTheme) && absent.every(attribute => !!media || attribute !== 'class')
    return { ...selector, foreign: foreign ?? (isKnown && (media || absent.every(isAxis)) ? undefined : 'state') }
  }
  const judged = blocks.map(block => {
    // In a page `:host` matches nothing. Beside other selectors, it only repeats them for a shadow root.
    const inPage = block.selectors.filter(selector => selector.subject !== 'host')
    return { ...block, selectors: (inPage.length ? inPage : block.selectors).map(one => judge(one, block)) }
  })
  return { blocks: judged, wrapper }
}
