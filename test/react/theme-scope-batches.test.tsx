import { render } from '@testing-library/react'
import { StrictMode } from 'react'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeScope } from 'themebind/react'
import { expect, onTestFinished, test } from 'vitest'

const themes = new ThemeManager({ tokens: allowOverrides(defineTokens({ ink: '#000' }), { '*': 'color' }) })
const scopes = colors => colors.map((ink, at) => <ThemeScope key={at} manager={themes} overrides={{ all: { ink } }} />)
const colors = count => Array.from({ length: count }, (_, at) => `#${100 + at}`)

/** jsdom's documents adopt no sheets. */
function allowAdopting() {
  document.adoptedStyleSheets = []
  onTestFinished(() => void delete document.adoptedStyleSheets)
}

/** The sheets that the browser would consult. */
const inForce = () => [
  ...[...document.querySelectorAll('style')].filter(tag => !tag.disabled).map(tag => tag.textContent),
  ...(document.adoptedStyleSheets ?? []).map(sheet => [...sheet.cssRules].map(rule => rule.cssText).join('')),
]
const missing = wanted => wanted.filter(color => !inForce().join('').includes(color))

test('many scopes share a few sheets, which follow each change and go with the last scope', () => {
  allowAdopting()
  const { rerender, unmount } = render(scopes(colors(120)), { wrapper: StrictMode })
  expect([inForce().length, missing(colors(120))]).toEqual([22, []])

  const changed = colors(120).with(3, '#abc')
  rerender(scopes(changed))
  expect([inForce().length, missing(changed)]).toEqual([23, []])

  rerender(scopes(changed.slice(0, 2)))
  expect([inForce().length, missing(colors(2))]).toEqual([1, []])
  unmount()
  expect(inForce()).toEqual([])
})

test('each scope is selected by a rule of its shared sheet', () => {
  allowAdopting()
  const { container } = render(scopes(colors(50)))
  const selected = [...document.adoptedStyleSheets[0].cssRules].map(rule => container.querySelector(rule.selectorText))
  expect(selected).toEqual([...container.querySelectorAll('div')])
})

test('a scope that is dragged through many values fills no batch', () => {
  allowAdopting()
  const { rerender } = render(scopes(['#fff']))
  for (const color of colors(60)) rerender(scopes([color]))
  expect([document.adoptedStyleSheets, missing(['#159'])]).toEqual([[], []])
})

test('where no sheet can be adopted, each scope keeps its tag in force', () => {
  render(scopes(colors(60)))
  expect([inForce().length, missing(colors(60))]).toEqual([60, []])
})

test("a scope's tag is hidden, so that spacing rules can skip it", () => {
  expect(render(scopes(['#fff'])).container.querySelector('style').hidden).toBe(true)
})

test('managers with different variables mark their scopes differently, for the same overrides', () => {
  const prefixed = new ThemeManager({
    tokens: allowOverrides(defineTokens({ ink: '#000' }, [], { prefix: 'other' }), { '*': 'color' }),
  })
  const [one, other] = [themes, prefixed].map(manager =>
    render(
      <ThemeScope manager={manager} overrides={{ all: { ink: '#fff' } }} />,
    ).container.lastChild.getAttributeNames(),
  )
  expect(one).not.toEqual(other)
})
