import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { ThemeFile } from '../input/files.js'
import { preprocessorOf } from '../input/other-forms.js'
import { checkLimit, createCounter } from '../limits.js'
import { problem, type Place } from '../problems.js'
import type { Warn } from '../warnings.js'
import { schemeIn } from '../words.js'
import { createLayers, readImport, readMedia, readVariant, themeLayer, type Variant } from './at-rules.js'
import { darkVariant, type Block } from './blocks.js'
import { subjectClasses } from './components.js'
import { parseCss, type CssNode } from './parse.js'
import { ELEMENT, isRoot, levelOf, readSelectors, ROOT, withMark, type Mark, type Selector } from './selectors.js'
import { addDaisyThemes, compileTheme } from './tailwind.js'
import { depthOf, unescapeName, variablesIn } from './text.js'

/** What the stylesheets of one import hold. */
export interface Stylesheets {
  /** The rules that declare custom properties or a colour scheme, in order. */
  blocks: Block[]
  /** The classes of elements that some rule styles with more than colours. */
  components: Set<string>
  /** The files that no other imports. */
  roots: CssNode[]
  /** The variables that a rule for the page takes its colours from. */
  page: { text?: string; background?: string }
  /** The file that uses Tailwind 4, and what its `dark:` looks for. */
  tailwind?: { place: Place; variant?: Variant }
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

const DARK_CLASS: Variant = { marks: [{ attribute: 'class', text: 'dark' }] }

const atTop = (sheet: string): Surroundings => ({
  sheet,
  files: [],
  variants: [],
  layer: [],
  getSelectors: () => undefined,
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

function enterRule(rule: CssNode, around: Surroundings): Surroundings {
  const selector = rule.head
  let known: Selector[] | undefined
  function getSelectors() {
    const parents = around.getSelectors()
    if (parents?.every(parent => parent.foreign === 'element')) return [ELEMENT]
    return selector
      ? parseSelectors(selector, around.files.at(-1)!, rule, () => readSelectors(selector, parents))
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

/** Reads stylesheets in order. One that another imports is read where its `@import` stands, in one of the `importers`. */
export function readStylesheets(files: ThemeFile[], warn: Warn): Stylesheets & { importers: Set<ThemeFile> } {
  const blocks: Block[] = []
  const components = new Set<string>()
  const roots = new Map(files.map(file => [file, parseCss(file)]))
  const byPath = new Map(files.map(file => [resolve(file.path), file]))
  const variants = new Map<string, Variant>()
  const imported = new Set<ThemeFile | undefined>()
  const importers = new Set<ThemeFile>()
  const unread = new Set(files)
  const layerIn = createLayers()
  const countFile = createCounter('files')
  const plugins: CssNode[] = []
  const sheets: Omit<Stylesheets, 'blocks'> = { components, roots: [], page: {} }
  let prefix: string | undefined

  function findImported(address: string, from: ThemeFile): ThemeFile | undefined {
    const beside = resolve(dirname(from.path), address)
    const inPackage = () =>
      [...byPath].find(([path]) => path.replaceAll('\\', '/').endsWith(`/node_modules/${address}`))
    return byPath.get(beside) ?? byPath.get(`${beside}.css`) ?? inPackage()?.[1]
  }

  function followImport(rule: CssNode, around: Surroundings, depth: number) {
    const params = rule.head
    const from = around.files.at(-1)!
    const { address, layer, media } = readImport(params)
    const inner = layer === undefined ? around : { ...around, layer: layerIn(around.layer, layer) }
    const file = findImported(address, from)
    if (address === 'tailwindcss') for (const name of ['theme', 'base', 'components', 'utilities']) layerIn([], name)
    if (file) importers.add(from)
    if (file && unread.has(file)) rule.imported = roots.get(file)
    if (file && !around.files.includes(file)) visitFile(file, enterMedia(media, inner), depth + 1)
    const isLocal = /^\.\.?\//.test(address) || (!!address && existsSync(resolve(dirname(from.path), address)))
    if (!file && isLocal)
      warn('unread', rule, `@import ${params} is not followed. If it holds variables, pass that file too`)
  }

  function enterAtRule(rule: CssNode, around: Surroundings): Surroundings {
    const { name: kind = '', head: params } = rule
    if (kind === 'layer') {
      // A layer that only a query for print mentions has no place in the order yet.
      if (around.condition) return around
      const [layer = around.layer] = (rule.isBlock ? [params] : params.split(',')).map(one =>
        layerIn(around.layer, one),
      )
      return { ...around, layer }
    }
    if (kind === 'theme') {
      const names = rule.variables?.map(({ name }) => name)
      if (around.label || around.media) warn('hoisted', rule, 'This @theme applies whatever is around it', names)
      return { ...atTop(around.sheet), files: around.files, layer: themeLayer(params) }
    }
    if (kind === 'media') return enterMedia(params, around)
    const variant = kind === 'variant' ? (variants.get(params) ?? (params === 'dark' && DARK_CLASS)) : undefined
    if (variant) variant.isUsed = variant !== DARK_CLASS
    if (variant && variant.marks.length) return { ...around, variants: [...around.variants, variant.marks] }
    if (variant && variant.media) return enterMedia(variant.media, around)
    const inner = { ...around, condition: `@${kind} ${params}`.trim() }
    return /^(supports|container|variant)$/.test(kind) ? inner : { ...inner, getSelectors: () => [ELEMENT] }
  }

  function visit(place: CssNode, around: Surroundings, depth: number) {
    const { sheet, media, layer, condition } = around
    const { others, hasStyles } = place
    let { variables = [] } = place
    checkLimit('nesting', depth, place)
    const given = others?.get('color-scheme') ?? ''
    const scheme = /^(only )?(light dark|dark light)/i.test(given) ? ('both' as const) : schemeIn(given)
    if (others && !condition && around.getSelectors()?.some(one => isRoot(one) && levelOf(one) < 2)) {
      const variableIn = (name: string) => variablesIn(others.get(name) ?? '')[0]
      const { page } = sheets
      page.text = variableIn('color') ?? page.text
      page.background = variableIn('background-color') ?? variableIn('background') ?? page.background
    }
    if (hasStyles) for (const name of subjectClasses(around.label ?? '')) components.add(name)
    const registered = /^@property --(.*)/i.exec(condition ?? '')?.[1]
    if (registered) variables = [{ name: unescapeName(registered), value: others?.get('initial-value') ?? '', place }]

    if (variables.length || scheme) {
      const found = around.variants.reduce(
        (so, marks) => {
          checkLimit('combinations', so.length * marks.length, place)
          return so.flatMap(selector => marks.map(mark => withMark(selector, mark)))
        },
        around.getSelectors() ?? [ROOT],
      )
      const selectors = condition ? found.map((one): Selector => ({ ...one, foreign: one.foreign ?? 'state' })) : found
      const label = [condition, around.label].filter(Boolean).join(' ') || ':root'
      blocks.push({ place, sheet, label, selectors, variables, media, scheme, layer, hasStyles })
    }
    for (const node of place.children ?? []) {
      const { name, head } = node
      if (name === 'import' || name === 'theme') prefix = /\sprefix\((\w+)\)/.exec(` ${head}`)?.[1] ?? prefix
      if (name === 'import' ? /^["']tailwindcss\b/.test(head) : name === 'variant')
        sheets.tailwind ??= { place: { file: sheet }, variant: variants.get('dark') }
      if (name === 'plugin' && /daisy-?ui([/.-](theme|index|m?js))*["']$/i.test(head)) {
        plugins.push(node)
        if (files.length > 1) importers.add(around.files.at(-1)!)
      } else if (name === 'import') followImport(node, around, depth)
      else visit(node, name ? enterAtRule(node, around) : enterRule(node, around), depth + 1)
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
    for (const node of root.children ?? []) {
      if (node.name === 'import') imported.add(findImported(readImport(node.head).address, file))
      if (node.name !== 'custom-variant' && (node.name !== 'variant' || node.isBlock)) continue
      const { name, variant } = parseSelectors(node.head, file, node, () => readVariant(node))
      variants.set(name, variant)
      if (name === 'dark') darkVariants.push(darkVariant(variant.marks, node))
    }
  }
  // Files that import each other in a circle are left for the second round.
  for (const file of [...files.filter(other => !imported.has(other)), ...files]) {
    if (!unread.has(file)) continue
    sheets.roots.push(roots.get(file)!)
    visitFile(file, atTop(file.path), 0)
  }
  compileTheme(blocks, prefix)
  const all = plugins.length ? addDaisyThemes(blocks, plugins, layerIn([], 'base'), warn) : blocks
  return { ...sheets, blocks: [...all, ...darkVariants], importers }
}
