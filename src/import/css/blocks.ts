import postcss, { CssSyntaxError, type AtRule, type Container, type Node, type Rule } from 'postcss'
import type { ThemeFile } from '../input/files.js'
import { checkLimit } from '../limits.js'
import { problem, type Place, type Warn } from '../problems.js'
import { schemeIn, type Scheme } from '../words.js'
import { readSelectors, ROOT, type Selector } from './selectors.js'
import { cleanValue, depthOf, unescapeName, unquote } from './text.js'

export interface CssVariable {
  /** Without the `--`. */
  name: string
  value: string
  place: Place
  isImportant?: boolean
}

/** The custom properties of one rule, and where they apply. */
export interface Block {
  place: Place
  /** What the file calls it, for warnings. */
  label: string
  /** Empty if it is under something that is no theme, such as `button` or `@media print`. */
  selectors: Selector[]
  variables: CssVariable[]
  /** The `prefers-color-scheme` around it. */
  media?: Scheme
  /** The `color-scheme` that it declares. */
  scheme?: Scheme
  /** 0 in `@theme`, 1 in a layer, 2 in none. */
  layer: number
  /** Whether it styles more than colours, as the rule of a component does. */
  hasStyles?: boolean
}

type Surroundings = Pick<Block, 'label' | 'media' | 'layer'> & { selectors?: Selector[] }

const THEME_PROPERTY = /^(color|color-scheme|background(-color)?|accent-color|font-family)$/i
const SCHEME_QUERY = /^(?:(?:only )?(?:screen|all) and )?\( ?prefers-color-scheme ?: ?(light|dark) ?\)$/

function parse({ text, path, hint }: ThemeFile) {
  try {
    // Otherwise postcss would open any source map that the file names.
    return postcss.parse(text, { map: { prev: false } })
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error
    throw problem({ file: path, line: error.line, column: error.column }, `CSS syntax error: ${error.reason}${hint}`)
  }
}

function enterAtRule({ name, params }: AtRule, around: Surroundings): Surroundings {
  const query = params.toLowerCase().replace(/\s+/g, ' ').trim()
  const kind = name.toLowerCase()
  const media = SCHEME_QUERY.exec(query)?.[1] as Scheme | undefined
  const selectors = around.selectors ?? [ROOT]
  if (kind === 'layer') return { ...around, layer: Math.min(around.layer, 1) }
  if (kind === 'theme') return { ...around, layer: 0 }
  if (kind === 'media' && /^(screen|all)$/.test(query)) return around
  if (kind === 'media' && media) return { ...around, media }
  if (kind === 'variant' && query === 'dark') {
    const dark = { attribute: 'class', text: 'dark' } as const
    return { ...around, selectors: selectors.map(selector => ({ ...selector, marks: [...selector.marks, dark] })) }
  }
  return { ...around, selectors: [], label: `@${name} ${params}`.trim() }
}

function enterRule({ selector }: Rule, around: Surroundings, place: Place): Surroundings {
  if (around.selectors?.length === 0) return around
  checkLimit('nesting', depthOf(selector), place)
  try {
    return { ...around, label: selector, selectors: selector ? readSelectors(selector, around.selectors) : [ROOT] }
  } catch (error) {
    throw problem(place, `CSS syntax error in the selector "${selector}": ${(error as Error).message}`)
  }
}

/** daisyUI 5's `@plugin "daisyui/theme" { name: …; default: …; prefersdark: … }`. */
function daisyBlocks(block: Block, options: Map<string, string>): Block[] {
  const mark = { attribute: 'data-theme', text: options.get('name') ?? 'custom-theme' } as const
  const selectors = [{ ...ROOT, marks: [mark] }, ...(options.get('default') === 'true' ? [ROOT] : [])]
  const dark: Block = { ...block, selectors: [ROOT], media: 'dark' }
  return [{ ...block, selectors }, ...(options.get('prefersdark') === 'true' ? [dark] : [])]
}

/** The rules of a stylesheet that declare custom properties or a colour scheme, in order. */
export function readBlocks(file: ThemeFile, warn: Warn): Block[] {
  const blocks: Block[] = []
  const placeOf = ({ source }: Node) => ({ file: file.path, line: source?.start?.line, column: source?.start?.column })

  function visit(container: Container, getAround: () => Surroundings, depth: number) {
    const place = placeOf(container)
    checkLimit('nesting', depth, place)
    // Most rules of a large stylesheet declare no variable, so their selectors are never parsed.
    let known: Surroundings | undefined
    const around = () => (known ??= getAround())
    const variables: CssVariable[] = []
    const others = new Map<string, string>()
    for (const node of container.nodes ?? []) {
      if (node.type !== 'decl') continue
      checkLimit('nesting', depthOf(node.value), placeOf(node))
      const value = cleanValue(node.value)
      if (!node.prop.startsWith('--')) others.set(node.prop.toLowerCase(), unquote(value))
      else
        variables.push({
          name: unescapeName(node.prop.slice(2)),
          value,
          place: placeOf(node),
          isImportant: node.important,
        })
    }
    const scheme = schemeIn(others.get('color-scheme') ?? '')
    if (variables.length || scheme) {
      const block = { ...around(), selectors: around().selectors ?? [ROOT], place, variables, scheme }
      if (/^@plugin ["']daisyui\/theme/.test(block.label)) blocks.push(...daisyBlocks(block, others))
      else blocks.push({ ...block, hasStyles: [...others.keys()].some(name => !THEME_PROPERTY.test(name)) })
    }
    for (const node of container.nodes ?? []) {
      if (node.type === 'atrule' && node.name === 'import' && /^(url\(\s*)?["']?\.\.?\//.test(node.params)) {
        warn(placeOf(node), `@import ${node.params} is not followed. If it holds variables, import that file too`)
      }
      if (node.type === 'atrule') visit(node, () => enterAtRule(node, around()), depth + 1)
      if (node.type === 'rule') visit(node, () => enterRule(node, around(), placeOf(node)), depth + 1)
    }
  }
  visit(parse(file), () => ({ label: ':root', layer: 2 }), 0)
  return blocks
}
