import { cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { cookieStorage, ThemeManager } from 'themebind'
import { ThemeProvider } from 'themebind/react'
import { setSystemPreference } from 'themebind/testing'
import { expect, test, vi } from 'vitest'
import { blockStorage, clearRoot, root, rootState, runScript, serverRender } from '../../support/dom.js'

const NAMES = ['light', 'dark', 'a b', '</script>', '<!--', '"\';', '{}', '__proto__', 'é\u2028', '%E0']
const anyValue = fc.constantFrom(...NAMES, 'system', '', '[object Object]')
const maybe = arbitrary => fc.option(arbitrary, { nil: undefined, freq: 2 })

const axisCase = name =>
  fc.uniqueArray(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 4 }).chain(values => {
    const value = fc.constantFrom(...values)
    const byValue = arbitrary => maybe(fc.array(fc.tuple(value, arbitrary), { maxLength: 3 }).map(Object.fromEntries))
    const queries = fc.constantFrom('(prefers-color-scheme: dark)', '(prefers-contrast: more)')
    return fc.record({
      name: fc.constant(name),
      options: fc.record({
        values: fc.constant(values),
        system: maybe(fc.dictionary(queries, value)),
        default: maybe(value),
        // Two axes may not share a class, so only one of them uses classes.
        attribute: maybe(
          fc.constantFrom(`data-x-${name}`, ...(name === 'theme' ? ['class', ['data-y', 'class']] : [])),
        ),
        domValues: byValue(fc.constantFrom('', 'night', 'night dim', '"></script>')),
        colorSchemes: byValue(fc.constantFrom('light', 'dark')),
        storageKey: maybe(fc.constant(`</script>";= ${name}`)),
      }),
      colors: byValue(fc.constantFrom('#000', '"><')),
      stored: maybe(fc.oneof(value, anyValue)),
      initial: maybe(fc.oneof(value, anyValue)),
      forced: fc.option(value, { nil: undefined, freq: 2 }),
    })
  })

const scenario = fc.record({
  cases: fc
    .subarray(['theme', 'colorMode', 'constructor'], { minLength: 1 })
    .chain(names => fc.tuple(...names.map(axisCase))),
  storage: fc.constantFrom('local', 'session', 'none', 'cookie', 'raw cookie', 'blocked'),
  system: fc.record({ colorScheme: fc.constantFrom('light', 'dark'), contrast: fc.constantFrom('more', 'less') }),
  colorScheme: fc.boolean(),
  head: fc.constantFrom('', '<meta name="theme-color" content="red">'),
})

test('the script and the runtime leave the same DOM', () => {
  fc.assert(
    fc.property(scenario, ({ cases, storage, system, colorScheme, head }) => {
      const pick = field => Object.fromEntries(cases.map(each => [each.name, each[field]]))
      const cookies = []
      for (const { name, options, stored } of cases.filter(each => each.stored !== undefined)) {
        const key = options.storageKey ?? (name === 'theme' ? name : `theme-${name}`)
        if (storage === 'local' || storage === 'session') window[`${storage}Storage`].setItem(key, stored)
        cookies.push(`${encodeURIComponent(key)}=${storage === 'cookie' ? encodeURIComponent(stored) : stored}`)
      }
      const spies = [
        vi.spyOn(document, 'cookie', 'get').mockReturnValue(cookies.join('; ')),
        storage === 'blocked' && blockStorage(),
      ]
      using _system = setSystemPreference(system)
      const manager = new ThemeManager({
        axes: pick('options'),
        storage: storage.endsWith('cookie') ? cookieStorage() : storage.replace('blocked', 'local'),
        themeColor: cases.some(each => each.colors)
          ? Object.fromEntries(cases.flatMap(each => Object.entries(each.colors ?? {})))
          : undefined,
        colorScheme,
      })
      const page = <ThemeProvider manager={manager} initial={pick('initial')} forced={pick('forced')} />
      function domAfter(work) {
        clearRoot()
        root.className = 'font night'
        document.head.innerHTML = head
        work()
        return [rootState(), [...document.head.children].map(meta => [meta.name, meta.content])]
      }

      const html = serverRender(page)
      expect([...html.children].map(tag => tag.localName)).toEqual(['style', 'script'])
      const painted = domAfter(() => runScript(html.lastChild))
      html.remove()
      expect(domAfter(() => render(page))).toEqual(painted)

      cleanup()
      for (const spy of spies) if (spy) spy.mockRestore()
      localStorage.clear()
      sessionStorage.clear()
    }),
    { seed: 5, numRuns: 600 },
  )
  // Some of the axes that are drawn have their values in an order that is warned of.
  for (const [warning] of console.warn.mock.calls.splice(0)) expect(warning).toContain('with no match')
})

test('the script runs on its own, with no data attribute and no matchMedia', () => {
  runScript({ text: new ThemeManager().script })
  expect(rootState()).toEqual({ 'data-theme': 'light', style: 'color-scheme: light;' })
})

test('a plain page keeps what its script tag forces when it attaches', () => {
  const themes = new ThemeManager()
  document.head.innerHTML = `<script data-themebind='{"forced":{"theme":"dark"}}'>${themes.script}</script>`
  runScript(document.head.firstChild)
  using _attached = themes.attach()
  expect([root.dataset.theme, themes.getSnapshot().resolved.theme]).toEqual(['dark', 'dark'])
})
