import { ThemeManager } from 'themebind'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createThemes, root } from '../support/dom.js'
import { nextTask } from '../support/gc.js'

test("disableTransitions adopts a sheet for one switch, and leaves the app's own", async () => {
  const [earlier, later] = [new CSSStyleSheet(), new CSSStyleSheet()]
  document.adoptedStyleSheets = [earlier]
  onTestFinished(() => void delete document.adoptedStyleSheets)
  const themes = createThemes({ disableTransitions: true })
  using _attached = themes.attach()
  await nextTask()
  themes.apply({ mode: 'dark' })
  const [, muting, ...others] = document.adoptedStyleSheets
  expect([muting.cssRules[0].cssText, others, document.head.textContent]).toEqual([
    expect.stringMatching(/transition: ?none/),
    [],
    '',
  ])
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, later]
  await nextTask()
  expect(document.adoptedStyleSheets.map(sheet => [earlier, later].indexOf(sheet))).toEqual([0, 1])
})

test('against a script that keeps undoing its work, a manager gives way after 50 tries, and tries again in a later task', async () => {
  using _attached = new ThemeManager().attach()
  let restores = 0
  const rival = new MutationObserver(() => {
    if (!root.dataset.theme) return
    restores++
    delete root.dataset.theme
  })
  rival.observe(root, { attributes: true })
  delete root.dataset.theme
  await nextTask()
  rival.disconnect()
  expect([restores, root.dataset.theme]).toEqual([50, undefined])
  await nextTask()
  root.dataset.theme = 'other'
  await nextTask()
  expect(root.dataset.theme).toBe('light')
})

test('a matchMedia whose lists have no events is still asked', () => {
  vi.stubGlobal('matchMedia', query => ({ matches: query.includes('dark') }))
  onTestFinished(() => vi.unstubAllGlobals())
  new ThemeManager().attach()()
  expect(root.dataset.theme).toBe('dark')
})

test("an axis's attribute is restored on the body as on the root", async () => {
  const themes = new ThemeManager({ axes: { look: { values: ['a', 'b'], attribute: 'data-Look' } } })
  using _page = themes.attach()
  using _body = themes.attach(document.body)
  for (const element of [root, document.body]) element.removeAttribute('data-look')
  await nextTask()
  expect([root.dataset.look, document.body.dataset.look]).toEqual(['a', 'a'])
})

test('only a manager with renamed values carries them in its script', () => {
  const scriptOf = renamed => new ThemeManager({ axes: { look: { values: ['a'], renamed } } }).script
  expect(scriptOf({})).toContain(',key=>localStorage.getItem(key),')
  expect(scriptOf({ old: 'a' })).toContain('[["theme-look","old","a"]]')
})
