import type { Warn } from '../warnings.js'
import { schemeIn } from '../words.js'
import type { Layer } from './at-rules.js'
import { isTheme, type Block } from './blocks.js'
import type { CssNode } from './parse.js'
import { ROOT, withMark } from './selectors.js'

/** Does to `@theme` what Tailwind does: `--color-*: initial` drops the colours so far, and every name gets the prefix. */
export function compileTheme(blocks: Block[], prefix: string | undefined): void {
  const themes = blocks.filter(isTheme)
  const resets: string[] = []
  for (const block of themes.toReversed()) {
    const kept = block.variables.toReversed().filter(({ name, value }) => {
      const isReset = value === 'initial' && name.endsWith('*')
      return isReset ? resets.push(name.slice(0, -1)) : !resets.some(start => name.startsWith(start))
    })
    block.variables = kept.reverse().map(one => (prefix ? { ...one, name: `${prefix}-${one.name}` } : one))
  }
}

const UNREAD = `The values of daisyUI's own themes were not read. Pass node_modules/daisyui/themes.css too, for`

/** Each theme of `themes: light --default, dark`, as its name and its flags. */
function readList(list: string | undefined, all: string[]): string[][] {
  const usual = ['light --default', 'dark --prefersdark', ...(list ? all : [])]
  const items = !list || list === 'all' ? usual : list === 'false' ? [] : list.split(',')
  return items.flatMap(item => (item.trim() ? [item.match(/[^\s"']+/g) ?? []] : []))
}

const readOwn = (options: Map<string, string>) => [
  options.get('name') ?? 'custom-theme',
  ...['default', 'prefersdark'].flatMap(flag => (options.get(flag) === 'true' ? `--${flag}` : [])),
]

/**
 * Adds the rules of daisyUI's two plugins, under any path. One lists built-in themes, whose values are in a stylesheet
 * that may be among the `blocks`. The other defines a theme, or changes a built-in one.
 */
export function addDaisyThemes(blocks: Block[], plugins: CssNode[], layer: Layer, warn: Warn): Block[] {
  const themeOf = ({ selectors, sheet }: Block) =>
    plugins.some(({ file }) => file === sheet)
      ? undefined
      : selectors.flatMap(one => one.marks).find(one => one.isChecked)?.text
  const builtIn = new Map(blocks.map(block => [themeOf(block), block]))
  builtIn.delete(undefined)

  const added = plugins.flatMap(place => {
    const { head, others = new Map<string, string>(), variables = [] } = place
    const isList = !/theme(\/index)?(\.\w+)?["']$/i.test(head)
    const themes = isList ? readList(others.get('themes'), [...builtIn.keys()] as string[]) : [readOwn(others)]
    const isKnown = (name = '') => !isList || builtIn.has(name) || plugins.some(one => one.others?.get('name') === name)
    const unread = themes.map(([name]) => name!).filter(name => !isKnown(name))
    if (unread.length) warn('unread', place, UNREAD, others.get('themes') === 'all' ? ['all'] : unread)

    return themes.flatMap(([text, ...options]): Block[] => {
      if (!text) return []
      const base = builtIn.get(text)
      const selector = withMark(ROOT, { attribute: 'data-theme', text })
      const isDefault = options.includes('--default')
      const block = {
        place: base?.place ?? place,
        sheet: place.file,
        label: `[data-theme=${text}]`,
        selectors: [
          { ...selector, specificity: ROOT.specificity },
          ...(isDefault ? [{ ...ROOT, specificity: 0 }] : []),
        ],
        variables: [...(base?.variables ?? []), ...variables],
        scheme: schemeIn(others.get('color-scheme') ?? '') ?? base?.scheme,
      }
      return [{ ...block, layer, isDefault, isForDark: options.includes('--prefersdark') }]
    })
  })
  const hasList = plugins.some(({ others }) => !others?.has('name'))
  return [...blocks.filter(block => !hasList || !themeOf(block)), ...added]
}
