import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { ThemeManager } from 'themebind'
import { ThemeProvider, ThemeScope } from 'themebind/react'
import { expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'

const text = await bundle({ contents: "export { ThemeManager } from 'themebind'" })
const other = await import(`data:text/javascript,${encodeURIComponent(text)}`)
const rendering = (component, props) => () => renderToString(createElement(component, props))

test('a manager from another copy of the package is named as that', () => {
  expect(rendering(ThemeProvider, { manager: new other.ThemeManager() })).toThrow(/two copies of themebind/)
  expect(rendering(ThemeProvider, { manager: {} })).toThrow('A ThemeManager is missing')
})

test('the advice names the usual cause and its cure', () => {
  expect(rendering(ThemeProvider, { manager: new other.ThemeManager() })).toThrow(/pnpm.*peer.*resolve\.dedupe/)
})

test('a scope that finds no provider says so too, if the manager was made by another copy', () => {
  void new other.ThemeManager()
  expect(rendering(ThemeScope, { value: {} })).toThrow(/two copies of themebind/)
  void new ThemeManager()
  expect(rendering(ThemeScope, { value: {} })).toThrow('A ThemeManager is missing')
})
