import type { DomOptions } from './attachment.js'
import type { Axis } from './axes.js'
import { classesOf } from './document.js'
import { hash } from './hash.js'
import { followSystem } from './noscript.js'
import { blankClass } from './props.js'
import type { StyledAxis } from './tokens/types.js'
import type { ThemeTokens } from './types.js'

/** Any text as a CSS identifier. */
function escape(text: string): string {
  return text.replace(/^-?\d|^-$|[^\w\x80-\uffff-]/g, found =>
    found.replace(/[^]/g, char => `\\${char.charCodeAt(0).toString(16)} `),
  )
}

/**
 * The selector list of each value. The value that a bare root has comes first, so that the others,
 * which are no more specific than `:root`, override it.
 */
function selectorsOf(axis: Axis): Map<string, string> {
  const { values, texts, attributes } = axis
  const attribute = attributes.find(name => name !== 'class')
  const blank = attribute ? -1 : texts.findIndex(text => !text.trim())
  const bare = blank < 0 ? Math.max(values.indexOf(axis.default), 0) : blank
  const selectors = new Map([[values[bare]!, '']])
  values.forEach((value, at) => {
    const classes = classesOf(texts[at]!.trim() || blankClass(axis))
    const own = attribute ? `[${attribute}="${escape(texts[at]!)}"]` : classes.map(name => `.${escape(name)}`).join('')
    selectors.set(value, `${at === bare ? ':root,' : ''}${own},${at === blank ? ':host' : `:host(${own})`}`)
  })
  return selectors
}

export function toStyled(axis: Axis): Axis & StyledAxis {
  const selectors = selectorsOf(axis)
  return { ...axis, selectors, id: `${axis.name}_${(hash([...selectors, axis.schemes].join()) >>> 0).toString(36)}` }
}

export function inLayer(css: string, layer: string | undefined): string {
  return layer ? `@layer ${layer.split('.').map(escape).join('.')}{\n${css}}\n` : css
}

/**
 * Each axis value sets `--themebind-<axis>`, for style queries, and passes its colour scheme down.
 * Every scope then takes the scheme of the last axis that has one, inherited or its own.
 *
 * Lightning CSS rewrites an app's `light-dark(a, b)` as `var(--lightningcss-light, a) var(--lightningcss-dark, b)`,
 * and empties the unwanted side wherever it sees a literal `color-scheme`. It never sees this one, so
 * scopes do the same from flags, which are empty when on and invalid when off.
 */
export function writeStylesheet(
  axes: readonly Axis[],
  { colorScheme, layer }: DomOptions,
  tokens: ThemeTokens | undefined,
): string {
  const styled = axes.map(toStyled)
  const scopes: string[] = []
  let scheme = 'normal'
  let isLight = ' '
  let isDark = 'var(--themebind--never)'
  let css = ''
  for (const { name, id, values, schemes, selectors } of styled) {
    const property = colorScheme && schemes.some(Boolean) && `--themebind-${id}--scheme`
    for (const [value, selector] of selectors) {
      css += `${selector}{--themebind-${name}:${escape(value)}`
      if (property) {
        const own = schemes[values.indexOf(value)] ?? 'initial'
        css += `;${property}:${own}`
        for (const kind of ['light', 'dark', 'initial'])
          css += `;${property}-${kind}:${own.endsWith(kind) ? ' ' : 'initial'}`
        scopes.push(selector)
      }
      css += ';}\n'
    }
    if (property) {
      scheme = `var(${property},${scheme})`
      isLight = `var(${property}-light,var(${property}-initial)${isLight})`
      isDark = `var(${property}-dark,var(${property}-initial)${isDark})`
    }
  }
  // The root's inline `color-scheme` outranks the app's, and so must these.
  if (scopes.length)
    css += `${scopes.join()}{color-scheme:${scheme};--lightningcss-light:${isDark}!important;--lightningcss-dark:${isLight}!important;}\n`
  css += tokens?.css(styled) ?? ''
  return inLayer(css + styled.map(axis => (axis.noscript ? followSystem(axis, css) : '')).join(''), layer)
}
