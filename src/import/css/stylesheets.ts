import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import postcss, { CssSyntaxError, type AtRule, type Container, type Node, type Root, type Rule } from 'postcss'
import type { ThemeFile } from '../input/files.js'
import { preprocessorOf } from '../input/other-forms.js'
import { checkLimit, createCounter } from '../limits.js'
import { problem, type Place } from '../problems.js'
import type { Warn } from '../warnings.js'
import { schemeIn } from '../words.js'
import { createLayers, readImport, readMedia, readVariant, THEME_LAYER, type Variant } from './at-rules.js'
import type { Block, CssVariable } from './blocks.js'
import { subjectClasses } from './components.js'
import { ELEMENT, readSelectors, ROOT, type Mark, type Selector } from './selectors.js'
import { CLASS } from './specificity.js'
import { cleanValue, depthOf, unescapeName, unquote } from './text.js'

/** What the stylesheets of one import hold. */
export interface Stylesheets {
  /** The rules that declare custom properties or a colour scheme, in order. */
  blocks: Block[]
  /** The classes of elements that some rule styles with more than colours. */
  components: Set<string>
}

interface Surroundings extends Pick<Block, 'sheet' | 'media' | 'layer'> {
  /** The files that are being read, the innermost last. */
  files: ThemeFile[]
  /** The selector of the nearest rule. */
  label?: string
  /** An at-rule that depends on more than a theme. */
  condition?: string
  /** For each `@variant` around it, the marks of which it asks for one. */
  variants: Mark[][]
  /** Most rules of a large stylesheet declare no variable, so their selectors are never parsed. */
  getSelectors(): Selector[] | undefined
}

const THEME_PROPERTY = /^(color|color-scheme|background(-color)?|accent-color|font-family)$/i
const DARK_CLASS: Variant = { marks: [{ attribute: 'class', text: 'dark' }] }

function parse(file: ThemeFile): Root {
  try {
    // Otherwise postcss would open any source map that the file names.
    return postcss.parse(file.text, { map: { prev: false } })
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error
    const cause = preprocessorOf(file) ?? `CSS syntax error: ${error.reason}${file.hint}`
    throw problem({ file: file.path, line: error.line, column: error.column }, cause)
  }
}

const placeOf = ({ source }: Node, { path }: ThemeFile): Place => ({
  file: path,
  line: source?.start?.line,
  column: source?.start?.column,
})

function parseSelectors<T>(text: string, file: ThemeFile, place: Place, read: () => T): T {
  checkLimit('nesting', depthOf(text), place)
  try {
    return read()
  } catch (error) {
    const cause = `CSS syntax error in the selector "${text}": ${(error as Error).message}`
    throw problem(place, preprocessorOf(file) ?? cause)
  }
}

function enterRule({ selector }: Rule, around: Surroundings, place: Place): Surroundings {
  let known: Selector[] | undefined
  function getSelectors() {
    const parents = around.getSelectors()
    if (parents?.every(parent => parent.foreign === 'element')) return [ELEMENT]
    return selector
      ? parseSelectors(selector, around.files.at(-1)!, place, () => readSelectors(selector, parents))
      : [ROOT]
  }
  const label = around.label && selector.startsWith('&') ? around.label + selector.slice(1) : selector
  return { ...around, label, getSelectors: () => (known ??= getSelectors()) }
}

function enterMedia(query: string, around: Surroundings): Surroundings {
  const media = readMedia(query)
  if (media === 'always') return around
  if (media && media === (around.media ?? media)) return { ...around, media }
  return { ...around, condition: `@media ${query.trim()}` }
}

const withMark = (selector: Selector, mark: Mark): Selector => ({
  ...selector,
  marks: [...selector.marks, mark],
  specificity: selector.specificity + CLASS,
})

/** daisyUI 5's `@plugin "daisyui/theme" { name: …; default: …; prefersdark: … }`. */
function daisyBlocks(block: Block, options: Map<string, string>): Block[] {
  const own = withMark(ROOT, { attribute: 'data-theme', text: options.get('name') ?? 'custom-theme' })
  const selectors = options.get('default') === 'true' ? [own, { ...ROOT, specificity: 0 }] : [own]
  const dark: Block = { ...block, selectors: [{ ...ROOT, absent: ['data-theme'] }], media: 'dark' }
  return [{ ...block, selectors }, ...(options.get('prefersdark') === 'true' ? [dark] : [])]
}

function readDeclarations({ nodes = [] }: Container, file: ThemeFile) {
  const variables: CssVariable[] = []
  const others = new Map<string, string>()
  for (const node of nodes) {
    if (node.type === 'atrule' && node.name === 'apply') others.set('@apply', node.params)
    if (node.type !== 'decl') continue
    const place = placeOf(node, file)
    checkLimit('nesting', depthOf(node.value), place)
    const value = cleanValue(node.value)
    if (!node.prop.startsWith('--')) others.set(node.prop.toLowerCase(), unquote(value))
    else variables.push({ name: unescapeName(node.prop.slice(2)), value, place, isImportant: node.important })
  }
  const given = others.get('color-scheme') ?? ''
  const scheme = /^(only )?(light dark|dark light)/i.test(given) ? ('both' as const) : schemeIn(given)
  return { variables, others, scheme, hasStyles: [...others.keys()].some(name => !THEME_PROPERTY.test(name)) }
}

/** Reads stylesheets in order. One that another imports is read where its `@import` stands, in one of the `importers`. */
export function readStylesheets(files: ThemeFile[], warn: Warn): Stylesheets & { importers: Set<ThemeFile> } {
  const blocks: Block[] = []
  const components = new Set<string>()
  const roots = new Map(files.map(file => [file, parse(file)]))
  const byPath = new Map(files.map(file => [resolve(file.path), file]))
  const variants = new Map<string, Variant>()
  const imported = new Set<ThemeFile | undefined>()
  const importers = new Set<ThemeFile>()
  const unread = new Set(files)
  const layerIn = createLayers()
  const countFile = createCounter('files')

  function findImported(address: string, from: ThemeFile): ThemeFile | undefined {
    const beside = resolve(dirname(from.path), address)
    const inPackage = () =>
      [...byPath].find(([path]) => path.replaceAll('\\', '/').endsWith(`/node_modules/${address}`))
    return byPath.get(beside) ?? byPath.get(`${beside}.css`) ?? inPackage()?.[1]
  }

  function followImport({ params }: AtRule, around: Surroundings, place: Place, depth: number) {
    const from = around.files.at(-1)!
    const { address, layer, media } = readImport(params)
    const inner = layer === undefined ? around : { ...around, layer: layerIn(around.layer, layer) }
    const file = findImported(address, from)
    if (file) importers.add(from)
    if (file && !around.files.includes(file)) visitFile(file, enterMedia(media, inner), depth + 1)
    const isLocal = /^\.\.?\//.test(address) || (!!address && existsSync(resolve(dirname(from.path), address)))
    if (!file && isLocal)
      warn('unread', place, `@import ${params} is not followed. If it holds variables, pass that file too`)
  }

  function enterAtRule({ name, params, nodes }: AtRule, around: Surroundings): Surroundings {
    const kind = name.toLowerCase()
    if (kind === 'layer') {
      // A layer that only a query for print mentions has no place in the order yet.
      if (around.condition) return around
      const [layer = around.layer] = (nodes ? [params] : params.split(',')).map(one => layerIn(around.layer, one))
      return { ...around, layer }
    }
    if (kind === 'theme') return { ...around, layer: THEME_LAYER }
    if (kind === 'media') return enterMedia(params, around)
    const variant = kind === 'variant' ? (variants.get(params) ?? (params === 'dark' && DARK_CLASS)) : undefined
    if (variant && variant.marks.length) return { ...around, variants: [...around.variants, variant.marks] }
    if (variant && variant.media) return enterMedia(variant.media, around)
    const inner = { ...around, condition: `@${name} ${params}`.trim() }
    return /^(supports|container|variant)$/.test(kind) ? inner : { ...inner, getSelectors: () => [ELEMENT] }
  }

  function visit(container: Container, around: Surroundings, depth: number) {
    const { sheet, media, layer, condition } = around
    const file = around.files.at(-1)!
    const place = placeOf(container, file)
    checkLimit('nesting', depth, place)
    const { variables, others, scheme, hasStyles } = readDeclarations(container, file)
    if (hasStyles) for (const name of subjectClasses(around.label ?? '')) components.add(name)
    const registered = /^@property --(.*)/i.exec(condition ?? '')?.[1]
    if (registered) variables.push({ name: unescapeName(registered), value: others.get('initial-value') ?? '', place })

    if (variables.length || scheme) {
      const found = around.variants.reduce(
        (so, marks) => {
          checkLimit('combinations', so.length, place)
          return so.flatMap(selector => marks.map(mark => withMark(selector, mark)))
        },
        around.getSelectors() ?? [ROOT],
      )
      const selectors = condition ? found.map((one): Selector => ({ ...one, foreign: one.foreign ?? 'state' })) : found
      const label = [condition, around.label].filter(Boolean).join(' ') || ':root'
      const block = { place, sheet, label, selectors, variables, media, scheme, layer }
      if (/^@plugin ["']daisyui\/theme/.test(label)) blocks.push(...daisyBlocks(block, others))
      else blocks.push({ ...block, hasStyles })
    }
    for (const node of container.nodes ?? []) {
      if (node.type === 'rule') visit(node, enterRule(node, around, placeOf(node, file)), depth + 1)
      if (node.type !== 'atrule') continue
      if (node.name.toLowerCase() === 'import') followImport(node, around, placeOf(node, file), depth)
      else visit(node, enterAtRule(node, around), depth + 1)
    }
  }

  function visitFile(file: ThemeFile, around: Surroundings, depth: number) {
    countFile({ file: file.path })
    unread.delete(file)
    visit(roots.get(file)!, { ...around, files: [...around.files, file] }, depth)
  }

  // Variants hold wherever they are defined, and an imported file may be listed before the one that imports it.
  const darkVariants: Block[] = []
  for (const [file, root] of roots) {
    for (const node of root.nodes) {
      if (node.type !== 'atrule') continue
      if (node.name.toLowerCase() === 'import') imported.add(findImported(readImport(node.params).address, file))
      if (node.name !== 'custom-variant' && (node.name !== 'variant' || node.nodes)) continue
      const place = placeOf(node, file)
      const { name, variant } = parseSelectors(node.params, file, place, () => readVariant(node))
      variants.set(name, variant)
      if (name !== 'dark') continue
      const selectors = variant.marks.map(mark => withMark(ROOT, mark))
      darkVariants.push({
        place,
        sheet: file.path,
        label: name,
        selectors,
        variables: [],
        layer: [],
        isDarkVariant: true,
      })
    }
  }
  // Files that import each other in a circle are left for the second round.
  for (const file of [...files.filter(other => !imported.has(other)), ...files]) {
    if (unread.has(file))
      visitFile(file, { sheet: file.path, files: [], variants: [], layer: [], getSelectors: () => undefined }, 0)
  }
  return { blocks: [...blocks, ...darkVariants], components, importers }
}
