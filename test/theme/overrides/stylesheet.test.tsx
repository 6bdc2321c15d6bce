// @vitest-environment jsdom
import { render } from '@testing-library/react'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope } from 'themebind/react'
import { describe, expect, test } from 'vitest'
import { root } from '../../support/dom.js'
import { createCascade } from '../tokens/cascade.js'

/** What the page's stylesheets and the root's slots come to. No rule competes with an important one here. */
function computedOn(element, names) {
  const sheets = [...document.querySelectorAll('style')].map(tag => tag.textContent)
  const compute = createCascade(`${sheets.join('')}:root{${root.style.cssText}}`.replaceAll('!important', ''))
  return names.map(name => compute(element, `--${name}`)?.trim())
}

const NAMES = ['ink', 'ring', 'edge', 'tint']
const tokens = allowOverrides(
  defineTokens({ ink: '#000', ring: '{ink}', edge: '#aaa', tint: '{ink}80' }, [
    { when: { mode: 'dark' }, tokens: { ink: '#fff' } },
    { when: { contrast: 'more' }, tokens: { ink: '#001', edge: '#002' } },
  ]),
  { ink: 'color', edge: 'color' },
  { keep: ['contrast'] },
)
const axes = { mode: { values: ['light', 'dark'] }, contrast: { values: ['normal', 'more'] } }
const OVERRIDES = [
  {},
  { all: { ink: '#112233', edge: '#445566' } },
  { dark: { ink: '#778899' }, light: { edge: '#123456' } },
]

describe.each([
  { mode: 'light', contrast: 'normal' },
  { mode: 'dark', contrast: 'normal' },
  { mode: 'dark', contrast: 'more' },
])('in %j', theme => {
  test.each(OVERRIDES)('the stylesheets compute what `resolve` gives for %j, on the page and in a scope', overrides => {
    const themes = new ThemeManager({ axes, tokens, storage: 'none' })
    const expected = Object.values(themes.overrides.resolve(theme, overrides))
    const { rerender, getByText } = render(<ThemeProvider manager={themes} forced={theme} overrides={overrides} />)
    expect(computedOn(root, NAMES)).toEqual(expected)
    rerender(
      <ThemeProvider manager={themes}>
        <ThemeScope value={theme} overrides={overrides}>
          pane
        </ThemeScope>
      </ThemeProvider>,
    )
    expect(computedOn(getByText('pane'), NAMES)).toEqual(expected)
  })
})

test('where no axis gives a scheme, the light overrides count', () => {
  const themes = new ThemeManager({
    axes: { size: { values: ['s', 'l'] } },
    tokens: allowOverrides(defineTokens({ ink: '#000' }), { ink: 'color' }),
  })
  render(<ThemeProvider manager={themes} overrides={{ light: { ink: '#111' }, dark: { ink: '#222' } }} />)
  expect(computedOn(root, ['ink'])).toEqual(['#111'])
})

test.each(['a b', 'a/b', 'a\tb 1'])('the slots of the token %j have its name without escapes', name => {
  const themes = new ThemeManager({ tokens: allowOverrides(defineTokens({ [name]: '#000' }), { '*': 'color' }) })
  render(<ThemeProvider manager={themes} overrides={{ dark: { [name]: '#111' } }} />)
  expect(root.style.getPropertyValue(`--themebind--dark--${name}`)).toBe('#111')
})

test('two words round one open token each follow it', () => {
  const words = defineTokens({ ink: '#000000', half: '{ink}80', faint: '{ink}20' })
  const themes = new ThemeManager({ tokens: allowOverrides(words, { ink: 'color' }) })
  render(<ThemeProvider manager={themes} overrides={{ all: { ink: '#f00' } }} />)
  expect(computedOn(root, ['half', 'faint'])).toEqual(['#ff000080', '#ff000020'])
})
