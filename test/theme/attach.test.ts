import { ThemeManager } from 'themebind'
import { setSystemPreference } from 'themebind/testing'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { axes, createThemes, root, rootState, takeConsoleErrors } from '../support/dom.js'
import { nextTask } from '../support/gc.js'
import { fail } from '../support/stores.js'

const mapped = {
  axes: { theme: { ...axes.mode, attribute: ['class', 'data-look'], domValues: { dark: 'night dim', light: '' } } },
}
const colors = () => [...document.querySelectorAll('meta[name=theme-color]')].map(meta => meta.content)

test('writes every attribute, with its mapped text, and leaves all others alone', () => {
  root.className = 'font'
  root.lang = 'en'
  const themes = new ThemeManager(mapped)
  using _attached = themes.attach()
  themes.apply({ theme: 'dark' })
  expect(rootState()).toEqual({
    lang: 'en',
    class: 'dim font night',
    'data-look': 'night dim',
    style: 'color-scheme: dark;',
  })
  themes.apply({ theme: 'light' })
  expect(rootState()).toEqual({ lang: 'en', class: 'font', 'data-look': '', style: 'color-scheme: light;' })
})

test('restores what something strips, before the next task, until it is detached', async () => {
  const themes = new ThemeManager(mapped)
  themes.apply({ theme: 'dark' })
  const detach = themes.attach()
  root.className = 'locale'
  root.removeAttribute('data-look')
  root.removeAttribute('style')
  await Promise.resolve()
  expect(rootState()).toEqual({ class: 'dim locale night', 'data-look': 'night dim', style: 'color-scheme: dark;' })
  detach()
  root.className = ''
  themes.apply({ theme: 'light' })
  await nextTask()
  expect(rootState()).toEqual({ 'data-look': 'night dim', style: 'color-scheme: dark;' })
})

test('after the app clears storage, the theme stays through a restore, a force and a change of the system', async () => {
  const themes = createThemes()
  using _attached = themes.attach()
  themes.apply({ brand: 'ocean' })
  localStorage.clear()
  root.style.overflow = 'hidden'
  await nextTask()
  themes.force({ mode: 'dark' })()
  setSystemPreference({ colorScheme: 'dark' })
  new ThemeManager().apply({ theme: 'dark' })
  expect(root.dataset.brand).toBe('ocean')
})

test('a busy page does not use up the restores', async () => {
  using _attached = createThemes({ themeColor: { light: '#fff' } }).attach()
  for (let count = 0; count < 60; count++) await Promise.resolve(document.body.append('text'))
  root.removeAttribute('data-mode')
  await Promise.resolve()
  expect(root.dataset.mode).toBe('light')
})

test('an element that is attached twice stays in step until both have ended', () => {
  const themes = createThemes()
  const [first, second] = [themes.attach(), themes.attach()]
  first()
  first()
  themes.apply({ mode: 'dark' })
  second()
  themes.apply({ mode: 'light' })
  expect(root.dataset.mode).toBe('dark')
})

describe('when something fails', () => {
  test('an attachment keeps no other, no listener and no other manager from switching', () => {
    const [themes, other] = [createThemes(), createThemes()]
    const broken = document.createElement('div')
    using _broken = themes.attach(broken)
    broken.setAttribute = () => fail('attachment')
    const heard = []
    using _attached = themes.attach()
    using _own = themes.subscribe(() => heard.push('own'))
    using _other = other.subscribe(() => heard.push('other'))
    expect(() => themes.apply({ mode: 'dark' })).toThrow('attachment')
    expect([root.dataset.mode, heard]).toEqual(['dark', ['own', 'other']])
    const release = themes.force({ brand: 'ocean' })
    expect([root.dataset.brand, takeConsoleErrors().join()]).toEqual(['ocean', 'Error: attachment'])
    expect(release).toThrow('attachment')
  })

  test('an element in a frame that was removed is no obstacle', () => {
    const frame = document.body.appendChild(document.createElement('iframe'))
    const themes = createThemes({ disableTransitions: true, themeColor: { dark: '#000' } })
    using _framed = themes.attach(frame.contentDocument.documentElement)
    using _attached = themes.attach()
    frame.remove()
    themes.apply({ mode: 'dark' })
    expect(root.dataset.mode).toBe('dark')
  })

  test('attaching to what is no element says so', () => {
    expect(() => createThemes().attach(null)).toThrow('Cannot attach to "null"')
  })
})

test('two managers that disagree on an attribute do not hang the page', async () => {
  const [first, second] = [new ThemeManager({ storage: 'none' }), new ThemeManager({ storage: 'none' })]
  second.apply({ theme: 'dark' })
  using _first = first.attach()
  using _second = second.attach()
  await nextTask()
  expect(['light', 'dark']).toContain(root.dataset.theme)
})

test('keeps any element in step, and then leaves the page alone', () => {
  const element = document.createElement('div')
  const themes = createThemes({ themeColor: { dark: '#000' } })
  using _attached = themes.attach(element)
  themes.apply({ mode: 'dark' })
  expect([element.dataset.mode, rootState(), colors()]).toEqual(['dark', {}, []])
})

test.each([{ colorScheme: false }, { axes: { brand: axes.brand } }])('leaves color-scheme alone with %j', options => {
  root.style.colorScheme = 'only dark'
  const themes = new ThemeManager(options)
  using _attached = themes.attach()
  expect(root.style.colorScheme).toBe('only dark')
  expect(themes.css).not.toContain('color-scheme')
})

describe('theme-color', () => {
  test('is created, follows the last axis to give one, and comes back when removed', async () => {
    const themes = createThemes({ themeColor: { light: '#fff', ocean: '#00f' } })
    using _attached = themes.attach()
    expect(colors()).toEqual(['#fff'])
    themes.apply({ brand: 'ocean' })
    document.head.replaceChildren()
    await Promise.resolve()
    expect(colors()).toEqual(['#00f'])
  })

  test("uses the page's own tag, and gives its content back", () => {
    document.head.innerHTML = '<meta name="theme-color" content="red">'
    const themes = createThemes({ themeColor: { dark: '#000' } })
    using _attached = themes.attach()
    themes.apply({ mode: 'dark' })
    expect(colors()).toEqual(['#000'])
    themes.reset()
    expect(colors()).toEqual(['red'])
  })

  test('gives back the content that its owner set last', async () => {
    document.head.innerHTML = '<meta name="theme-color" content="red">'
    const themes = createThemes({ themeColor: { dark: '#000' } })
    using _attached = themes.attach()
    themes.apply({ mode: 'dark' })
    document.head.firstChild.content = 'blue'
    await Promise.resolve()
    expect(colors()).toEqual(['#000'])
    themes.reset()
    expect(colors()).toEqual(['blue'])
  })

  test('drops the tag that it made when the page brings one, and keeps one for each medium', async () => {
    using _attached = createThemes({ themeColor: { light: '#fff' } }).attach()
    document.head.insertAdjacentHTML('beforeend', '<meta name="theme-color" content="red">')
    document.head.insertAdjacentHTML('beforeend', '<meta name="theme-color" content="blue" media="print">')
    await Promise.resolve()
    expect(colors()).toEqual(['#fff', '#fff'])
  })
})

test('mutes transitions for a switch only, and cleans up', async () => {
  const themes = createThemes({ disableTransitions: true })
  using _attached = themes.attach()
  await nextTask()
  themes.apply({ mode: 'light' })
  expect(document.head.textContent).toBe('')
  themes.apply({ mode: 'dark' })
  expect(document.head.textContent).toContain('transition:none')
  await nextTask()
  expect(document.head.textContent).toBe('')
})

// The real API is tested in test/browser. Here its callback is held, to look at the time before it.
describe('while a view transition is waiting', () => {
  afterEach(() => delete document.startViewTransition)
  function setUp() {
    const callbacks = []
    document.startViewTransition = callback => callbacks.push(callback) && { ready: Promise.reject(Error('skipped')) }
    return [createThemes({ viewTransition: true }), callbacks]
  }

  test('nothing shows, but updaters see the choice', () => {
    const [themes, callbacks] = setUp()
    const listener = vi.fn()
    using _attached = themes.attach()
    using _listening = themes.subscribe(listener)
    themes.apply({ mode: 'dark' })
    themes.apply(({ resolved }) => ({ brand: resolved.mode === 'dark' ? 'ocean' : 'green' }))
    expect([themes.getSnapshot().resolved.mode, root.dataset.mode, callbacks.length]).toEqual(['light', 'light', 1])
    callbacks[0]()
    expect([root.dataset.mode, root.dataset.brand, listener.mock.calls.length]).toEqual(['dark', 'ocean', 1])
  })

  test('the choice is stored at once, and no event shows it early', () => {
    const [themes] = setUp()
    using _attached = themes.attach()
    themes.apply({ mode: 'dark' })
    themes.apply({ brand: 'ocean' })
    window.dispatchEvent(new Event('pageshow'))
    expect([{ ...localStorage }, root.dataset.mode]).toEqual([
      { 'theme-mode': 'dark', 'theme-brand': 'ocean' },
      'light',
    ])
  })

  test('reset cancels the choice', () => {
    const [themes, callbacks] = setUp()
    themes.apply({ mode: 'dark' })
    themes.reset()
    callbacks[0]()
    expect(themes.getSnapshot().preference.mode).toBe('system')
  })

  test('none starts for a choice that looks the same, or with reduced motion', () => {
    const [themes, callbacks] = setUp()
    themes.apply({ mode: 'light' })
    setSystemPreference({ reducedMotion: 'reduce' })
    themes.apply({ mode: 'dark' })
    expect([themes.getSnapshot().resolved.mode, callbacks]).toEqual(['dark', []])
  })
})
