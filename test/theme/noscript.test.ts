// jsdom has no media queries in stylesheets, so these read the rules. test/browser/noscript.test.tsx has them applied.
import { defineTokens, ThemeManager } from 'themebind'
import { htmlAttributes } from 'themebind/server'
import { expect, test } from 'vitest'
import { axes, root } from '../support/dom.js'

const DARK = '(prefers-color-scheme: dark)'
const blank = { ...axes.mode, attribute: 'class', domValues: { light: '' } }

/** Each media query that holds for the root as it is marked now, with the custom properties that it gives. */
function rulesFor({ css }, names = ['--themebind-mode', '--bg']) {
  document.head.innerHTML = `<style>${css}</style>`
  const walk = (rules, queries) =>
    [...rules].flatMap(rule => {
      if (rule.cssRules && !rule.selectorText)
        return walk(rule.cssRules, [...queries, rule.media?.mediaText ?? 'layer'])
      if (!queries.some(query => query !== 'layer') || !root.matches(rule.selectorText)) return []
      return [[queries.join(' + '), ...names.map(name => rule.style.getPropertyValue(name))]]
    })
  return walk(document.styleSheets[0].cssRules, [])
}

const create = (mode, options?) =>
  new ThemeManager({
    axes: { ...axes, mode },
    tokens: defineTokens({ bg: 'white' }, [{ when: { mode: 'dark' }, tokens: { bg: 'black' } }]),
    noscript: true,
    ...options,
  })

test('an unmarked root gets the first query that matches, and else the first value', () => {
  const themes = create({ values: ['light', 'dim', 'dark'], system: { print: 'dim', [DARK]: 'dark' } })
  expect(rulesFor(themes)).toEqual([
    ['all', 'light', 'white'],
    [DARK, 'dark', 'black'],
    ['print', 'dim', 'white'],
  ])
})

test.each([
  ['an attribute', axes.mode, 'data-mode'],
  ['a class', { ...axes.mode, attribute: 'class' }, 'class'],
])('a root that is marked by %s is left alone, whatever its other axes have', (_, mode, attribute) => {
  root.dataset.brand = 'ocean'
  expect(rulesFor(create(mode))).toHaveLength(2)
  for (const value of mode.values) {
    root.setAttribute(attribute, value)
    expect(rulesFor(create(mode))).toEqual([])
  }
})

test('where a value has no class, the rules hold only without scripting, and a server marks that value', () => {
  const themes = create(blank)
  expect(rulesFor(themes).map(([queries]) => queries.replace(': none', ':none'))).toEqual([
    '(scripting:none) + all',
    `(scripting:none) + ${DARK}`,
  ])
  root.className = htmlAttributes(themes, { mode: 'light' }).className
  expect(rulesFor(themes)).toEqual([])
  expect(htmlAttributes(themes, { mode: 'system' }).className).toBe(undefined)
  expect(htmlAttributes(create(blank, { noscript: false }), { mode: 'light' }).className).toBe(undefined)
})

test('the rules are in the layer', () => {
  expect(rulesFor(create(axes.mode, { layer: 'themes' })).at(-1)).toEqual([`layer + ${DARK}`, 'dark', 'black'])
})

test.each([
  ['without the option', axes.mode, { noscript: undefined }],
  ['for an axis with another default', { ...axes.mode, default: 'dark' }, {}],
  ['for an axis that only has a value named "system"', { values: ['system', 'dark'] }, {}],
])('there are no rules %s', (_, mode, options) => {
  expect(create(mode, options).css).not.toContain('@media')
})

test.each(['x{}p{color:red}@media all', '</style><p>', 'x /*', 'x; @import "a"', "x '\\"])(
  'the query %s stays a query',
  query => {
    const rules = rulesFor(create({ ...axes.mode, system: { [DARK]: 'dark', [query]: 'light' } }))
    expect(rules.map(([, value]) => value)).toEqual(['light', 'light', 'dark'])
    expect(document.querySelector('p')).toBe(null)
  },
)

test('managers whose axes share a name, but not its marks or schemes, share no internal property', () => {
  const internals = mode => {
    const tokens = defineTokens({ bg: 'white' }, [{ when: { mode: 'dark', brand: 'ocean' }, tokens: { bg: 'navy' } }])
    return new ThemeManager({ axes: { ...axes, mode }, tokens }).css.match(/--themebind-mode_[\w-]+/g)
  }
  const own = internals(axes.mode)
  expect(own.join()).toMatch(/--scheme.*-if/)
  for (const other of [{ attribute: 'data-other' }, { default: 'dark' }, { colorSchemes: { dark: 'light' } }])
    expect(internals({ ...axes.mode, ...other }).filter(name => own.includes(name))).toEqual([])
})
