import type { Attribute } from '../draft.js'
import { schemeNamed } from '../words.js'
import { namesIn, type Block } from './blocks.js'
import { isOfComponent, isTelling } from './components.js'
import { keyOf, type Mark, type Selector } from './selectors.js'
import type { Stylesheets } from './stylesheets.js'

const isPlain = ({ marks, foreign }: Selector) => !marks.length && !foreign
const isNamedTheme = (mark: Mark) => !!schemeNamed(mark.text) || (mark.attribute !== 'class' && isTelling(keyOf(mark)))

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
function unwrap(blocks: Block[]): Block[] {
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
  if (!others || others.size < 2) return blocks
  return blocks.map(block => {
    const selectors = block.selectors.map((selector): Selector => {
      const marks = selector.marks.filter(mark => keyOf(mark) !== key)
      return marks.length < selector.marks.length
        ? { ...selector, marks, subject: 'html', isDisplaced: true }
        : selector
    })
    return { ...block, selectors }
  })
}

/** The keys of the marks that stand for themes. */
function findThemes({ blocks, components }: Stylesheets): Set<string> {
  const isComponent = (mark: Mark) => !schemeNamed(mark.text) && isOfComponent(mark, components)
  const base = variablesWhere(blocks, isPlain)
  const page = pageVariables(blocks)
  const ofComponents = variablesWhere(blocks, ({ marks, foreign }) => foreign === 'element' || marks.some(isComponent))
  const themes = new Set<string>()
  /** The first value of each attribute to set each variable. */
  const setters = new Map<string, Mark>()

  for (const block of blocks) {
    const names = namesIn(block)
    const shared = names.filter(name => base.has(name) || !ofComponents.has(name))
    const overrides = shared.some(name => page.has(name))
    // A theme may also have a rule that styles it, but a component does not replace most of the page's variables.
    const isSweeping = !block.hasStyles && names.filter(name => base.has(name)).length > Math.max(base.size / 2, 1)
    for (const { marks, without, subject, foreign } of block.selectors) {
      if (foreign) continue
      const isOnRoot = marks.length === 1 && (subject === 'html' || subject === 'body' || subject === 'host')
      const isLikeTheme = !block.hasStyles && (overrides || !!block.scheme || (!page.size && shared.length > 0))
      for (const mark of without) if (isNamedTheme(mark) || isTelling(mark.text)) themes.add(keyOf(mark))
      for (const mark of marks) {
        const isTheme = isTelling(mark.text) ? overrides || !isComponent(mark) : isLikeTheme && !isComponent(mark)
        if (isTheme || isNamedTheme(mark) || (isSweeping && marks.length === 1) || (isOnRoot && !block.hasStyles))
          themes.add(keyOf(mark))
      }
      // Values of one attribute that set the same variable are alternatives, though the root does not set it.
      const [mark, other] = marks.filter(one => !isNamedTheme(one))
      if (!mark || other || mark.attribute === 'class' || block.hasStyles) continue
      for (const name of shared) {
        const first = setters.get(`${mark.attribute} ${name}`) ?? mark
        setters.set(`${mark.attribute} ${name}`, first)
        if (first.text !== mark.text) themes.add(keyOf(first)).add(keyOf(mark))
      }
    }
  }
  return themes
}

/** Tells themes from components: a selector that needs any other mark than a theme's becomes `foreign`. */
export function judgeSelectors({ blocks: given, components }: Stylesheets): Block[] {
  const blocks = unwrap(given)
  const themes = findThemes({ blocks, components })
  const attributes = new Set(Array.from(themes, key => key.split(' ')[0]))
  const isAxis = (attribute: Attribute) => attributes.has(attribute) || isTelling(attribute)
  const isTheme = (mark: Mark) => (mark.attribute === 'class' ? themes.has(keyOf(mark)) : isAxis(mark.attribute))

  function judge(selector: Selector, { media }: Block): Selector {
    const { marks, without, present, absent, subject, foreign } = selector
    const isOnPage = foreign !== 'element' && (subject === 'html' || subject === 'body')
    if (!marks.every(isTheme) || !present.every(isAxis)) return { ...selector, foreign: isOnPage ? 'state' : 'element' }
    const isKnown = without.every(isTheme) && absent.every(attribute => !!media || attribute !== 'class')
    return { ...selector, foreign: foreign ?? (isKnown && (media || absent.every(isAxis)) ? undefined : 'state') }
  }
  return blocks.map(block => {
    // In a page `:host` matches nothing. Beside other selectors, it only repeats them for a shadow root.
    const inPage = block.selectors.filter(selector => selector.subject !== 'host')
    return { ...block, selectors: (inPage.length ? inPage : block.selectors).map(one => judge(one, block)) }
  })
}
