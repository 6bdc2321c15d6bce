import { act, render } from '@testing-library/react'
import { lazy, memo, Suspense } from 'react'
import { ThemeProvider, useTheme } from 'themebind/next-themes'
import { setSystemPreference } from 'themebind/testing'
import { beforeEach, expect, test } from 'vitest'
import { hydrate, root, serverRender } from '../../support/dom.js'

beforeEach(() => void setSystemPreference({ colorScheme: 'light' }))

const Child = ({ result }) => result.systemTheme

/** Mounts a consumer for each name. `showSystem` makes some of them pass their result to a child that reads `systemTheme`. */
function mount(names, readers = []) {
  const results = {}
  const rendered = []
  const Consumer = memo(function Consumer({ name, reads }) {
    const result = useTheme()
    Object.assign(results, { [name]: result })
    rendered.push(name)
    return reads && <Child result={result} />
  })
  const app = reading => (
    <ThemeProvider defaultTheme="light">
      {names.map(name => (
        <Consumer key={name} name={name} reads={reading.includes(name)} />
      ))}
    </ThemeProvider>
  )
  const { container, rerender } = render(app(readers))
  return {
    results,
    shown: () => container.lastChild.textContent,
    showSystem: (...reading) => rerender(app(reading)),
    setTheme: theme => void act(() => void results[names[0]].setTheme(theme)),
    rendersAt(colorScheme) {
      rendered.length = 0
      setSystemPreference({ colorScheme })
      return [...rendered]
    },
  }
}

test('a change of the system renders only the readers of systemTheme, before a switch and after', () => {
  const app = mount(['a', 'reader', 'b'], ['reader'])
  expect([app.rendersAt('dark'), app.shown()]).toEqual([['reader'], 'dark'])
  for (const theme of ['dark', 'light']) app.setTheme(theme)
  expect([app.rendersAt('light'), app.shown()]).toEqual([['reader'], 'light'])
})

test('after a switch, the components that do not read systemTheme share one result', () => {
  const { results, setTheme } = mount(['a', 'reader', 'b'], ['reader'])
  setTheme('dark')
  expect([results.a === results.b, results.a.theme, results.reader.theme]).toEqual([true, 'dark', 'dark'])
})

test('a component that first reads systemTheme after a switch follows it, and the others render once for that', () => {
  const app = mount(['a', 'late', 'b'])
  app.setTheme('dark')
  expect(app.rendersAt('dark')).toEqual([])
  app.showSystem('late')
  expect(app.shown()).toBe('dark')
  expect([app.rendersAt('light'), app.shown()]).toEqual([['a', 'late', 'b'], 'light'])
  app.setTheme('light')
  expect([app.rendersAt('dark'), app.shown()]).toEqual([['late'], 'dark'])
})

test('the result keeps its identity through renders that no switch caused', () => {
  const seen = new Set()
  const Consumer = () => void seen.add(useTheme())
  const app = () => (
    <ThemeProvider themes={['light', 'dark']}>
      <Consumer />
    </ThemeProvider>
  )
  const { rerender } = render(app())
  rerender(app())
  act(() => void [...seen][0].setTheme('dark'))
  rerender(app())
  expect([...seen].map(({ theme }) => theme)).toEqual(['system', 'dark'])
})

test('a switch leaves the HTML of a boundary that has yet to hydrate, which then catches up', async () => {
  const Label = () => <p>{useTheme().theme ?? 'pending'}</p>
  const Toggle = () => {
    const { setTheme } = useTheme()
    return <button onClick={() => setTheme('dark')} />
  }
  const app = Late => (
    <ThemeProvider>
      <Toggle />
      <Suspense fallback="fallback">
        <Late />
      </Suspense>
    </ThemeProvider>
  )
  let arrive
  const html = serverRender(app(Label))
  const served = html.querySelector('p')
  await act(async () => void hydrate(app(lazy(() => new Promise(resolve => (arrive = resolve)))), html))
  await act(async () => html.querySelector('button').click())
  expect([served.isConnected, served.textContent]).toEqual([true, 'pending'])
  await act(async () => arrive({ default: Label }))
  expect([served.isConnected, served.textContent]).toEqual([true, 'dark'])
})

test('after the app clears storage, neither a style on <html> nor a change of the system changes the theme', async () => {
  const app = mount(['a'])
  app.setTheme('dark')
  localStorage.clear()
  await act(async () => root.setAttribute('style', 'overflow: hidden'))
  expect([root.dataset.theme, root.style.colorScheme]).toEqual(['dark', 'dark'])
  app.rendersAt('dark')
  expect([root.dataset.theme, app.results.a.theme]).toEqual(['dark', 'dark'])
})

test("a change of the provider's props reaches a component, before a switch and after", () => {
  const results = []
  const Consumer = () => void results.push(useTheme())
  const app = forcedTheme => (
    <ThemeProvider forcedTheme={forcedTheme}>
      <Consumer />
    </ThemeProvider>
  )
  const { rerender } = render(app())
  rerender(app('pink'))
  expect(results.at(-1).forcedTheme).toBe('pink')
  act(() => void results.at(-1).setTheme('dark'))
  rerender(app('sand'))
  expect([results.at(-1).forcedTheme, results.at(-1).theme]).toEqual(['sand', 'dark'])
})
