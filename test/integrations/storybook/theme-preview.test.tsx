import { EventEmitter } from 'node:events'
import { act, render } from '@testing-library/react'
import { useTheme } from 'themebind/react'
import { themePreview } from 'themebind/storybook'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createThemes, root, writeFromOtherTab } from '../../support/dom.js'

const themes = createThemes()
const {
  decorators: [decorate],
  globalTypes,
  initialGlobals,
} = themePreview(themes)
const Story = () => <output>{Object.values(useTheme(themes).resolved).join()}</output>

test('has a toolbar control per axis', () => {
  expect(initialGlobals).toEqual({ mode: 'system', brand: 'green' })
  expect(Object.values(globalTypes).map(type => type.toolbar.items.map(item => item.value))).toEqual([
    ['light', 'dark', 'system'],
    ['green', 'ocean'],
  ])
})

test("applies the toolbar when it changes, lets a story's picker work, and ignores stale globals", () => {
  const story = globals => decorate(Story, { globals })
  const { getByRole, rerender } = render(story({ mode: 'dark', brand: 'retired' }))
  act(() => themes.apply({ brand: 'ocean' }))
  rerender(story({ mode: 'dark', brand: 'retired' }))
  expect([getByRole('status').textContent, root.dataset.mode]).toEqual(['dark,ocean', 'dark'])
  rerender(story({ mode: 'light', brand: 'green' }))
  expect(getByRole('status').textContent).toBe('light,green')
  act(() => themes.apply({ mode: 'dark' }))
  rerender(story({ mode: 'light', brand: 'ocean' }))
  expect(getByRole('status').textContent).toBe('dark,ocean')
})

test("on a docs page, a story's own globals theme that story alone", () => {
  const context = {
    viewMode: 'docs',
    globals: { mode: 'dark' },
    userGlobals: { mode: 'light' },
    storyGlobals: { mode: 'dark' },
  }
  const { getByRole } = render(decorate(Story, context))
  expect([getByRole('status').textContent, root.dataset.mode]).toEqual(['dark,green', 'light'])
})

const toolbar = { mode: 'light', brand: 'green' }
const pinned = (storyGlobals, userGlobals = toolbar, more = {}) =>
  decorate(Story, { globals: { ...userGlobals, ...storyGlobals }, userGlobals, storyGlobals, ...more })

describe('a pinned story', () => {
  test('stores nothing of its pin, follows the toolbar on other axes, and leaves no trace', () => {
    const { getByRole, rerender } = render(pinned({ mode: 'dark' }))
    expect([getByRole('status').textContent, root.dataset.mode]).toEqual(['dark,green', 'dark'])
    rerender(pinned({ mode: 'dark' }, { ...toolbar, brand: 'ocean' }))
    expect([getByRole('status').textContent, { ...localStorage }]).toEqual(['dark,ocean', { 'theme-brand': 'ocean' }])
    rerender(pinned({}))
    expect(root.dataset.mode).toBe('light')
  })

  test('keeps its theme whatever another frame stores', () => {
    render(pinned({ mode: 'dark' }))
    act(() => writeFromOtherTab('theme-mode', 'light'))
    expect(root.dataset.mode).toBe('dark')
  })

  test('gives way to its own picker on that axis, even for the value that is stored', () => {
    localStorage.setItem('theme-mode', 'light')
    const { getByRole } = render(pinned({ mode: 'dark', brand: 'ocean' }))
    act(() => themes.apply({ mode: 'light' }))
    expect(getByRole('status').textContent).toBe('light,ocean')
  })
})

test("a frame keeps its toolbar's theme whatever another frame stores, and its picker still works", () => {
  render(pinned({}))
  act(() => writeFromOtherTab('theme-mode', 'dark'))
  expect([root.dataset.mode, localStorage.getItem('theme-mode')]).toEqual(['light', 'dark'])
  act(() => themes.apply({ mode: 'dark' }))
  expect(root.dataset.mode).toBe('dark')
})

describe('the toolbar', () => {
  afterEach(() => vi.unstubAllGlobals())

  function openChannel() {
    const updates = []
    const channel = new EventEmitter().on('updateGlobals', ({ globals }) => updates.push(globals))
    vi.stubGlobal('__STORYBOOK_ADDONS_CHANNEL__', channel)
    return { channel, updates }
  }

  test('hears once of a pick and of a reset, and never of a pin, another frame or itself', () => {
    const { channel, updates } = openChannel()
    const docs = { viewMode: 'docs' }
    const stories = [pinned({ mode: 'dark' }, toolbar, docs), pinned({}, toolbar, docs)].map(story => render(story))
    act(() => writeFromOtherTab('theme-mode', 'dark'))
    act(() => themes.apply({ brand: 'ocean' }))
    act(() => themes.reset())
    for (const story of stories) story.unmount()
    themes.apply({ brand: 'ocean' })
    expect(updates).toEqual([{ brand: 'ocean' }, { mode: 'system', brand: 'green' }])
    expect(channel.listenerCount('storyRenderPhaseChanged')).toBe(0)
  })

  test.each([{}, { viewMode: 'docs' }])('can go back after a pick that no render has echoed, with %j', more => {
    const { channel } = openChannel()
    const { rerender } = render(pinned({}, toolbar, more))
    act(() => themes.apply({ mode: 'dark', brand: 'ocean' }))
    act(() => void channel.emit('updateGlobals', { globals: { mode: 'light' } }))
    rerender(pinned({}, { mode: 'light', brand: 'ocean' }, more))
    expect(themes.getSnapshot().preference).toEqual({ mode: 'light', brand: 'ocean' })
  })

  test('does not take its own late report of a pick for a newer choice', () => {
    const { channel, updates } = openChannel()
    const { unmount } = render(pinned({}))
    act(() => themes.apply({ mode: 'light' }))
    act(() => themes.apply({ mode: 'dark' }))
    act(() => void channel.emit('updateGlobals', { globals: updates[0] }))
    expect(root.dataset.mode).toBe('dark')
    unmount()
    expect(channel.listenerCount('updateGlobals')).toBe(1)
  })

  test('does not hear of what a play function picks', () => {
    const { channel, updates } = openChannel()
    render(pinned({}))
    channel.emit('storyRenderPhaseChanged', { newPhase: 'playing' })
    act(() => themes.apply({ mode: 'dark' }))
    channel.emit('storyRenderPhaseChanged', { newPhase: 'played' })
    act(() => themes.apply({ brand: 'ocean' }))
    expect(updates).toEqual([{ brand: 'ocean' }])
  })

  test('hears of a pick once its view transition shows it, and its echo undoes no later pick', ({ onTestFinished }) => {
    const { updates } = openChannel()
    const manager = createThemes({ viewTransition: true })
    const [withTheme] = themePreview(manager).decorators
    const story = mode => withTheme(() => null, { globals: { mode } })
    const transitions = []
    document.startViewTransition = show => void transitions.push(show)
    onTestFinished(() => void delete document.startViewTransition)

    const { rerender } = render(story('light'))
    act(() => manager.apply({ mode: 'dark' }))
    expect(updates).toEqual([])
    act(transitions.shift())
    act(() => manager.apply({ mode: 'light' }))
    rerender(story('dark'))
    act(transitions.shift())
    expect([root.dataset.mode, updates]).toEqual(['light', [{ mode: 'dark' }, { mode: 'light' }]])
  })
})

test("on a docs page, a story's box takes the page colours of its theme, and no listener hears of it", () => {
  document.head.innerHTML = `<style>
    body { background-color: rgb(1, 1, 1); color: rgb(2, 2, 2) }
    [data-mode=dark] body { background-color: rgb(3, 3, 3); color: rgb(4, 4, 4) }
  </style>`
  document.body.innerHTML = '<div class="docs-story"><p></p></div>'.repeat(3)
  const boxes = [...document.body.children]
  const story = (at, pins, mode) =>
    pinned(pins, { ...toolbar, mode }, { viewMode: 'docs', canvasElement: boxes[at].firstChild })
  const colors = () => boxes.map(({ style }) => `${style.color} on ${style.backgroundColor}`)
  const [light, dark] = ['rgb(2, 2, 2) on rgb(1, 1, 1)', 'rgb(4, 4, 4) on rgb(3, 3, 3)']

  const plain = render(story(0, {}, 'light'))
  const listener = vi.fn()
  using _binding = themes.bind(listener)
  render(story(1, { mode: 'dark' }, 'light'))
  render(story(2, { mode: 'system' }, 'light'))
  expect([colors(), root.dataset.mode, listener.mock.calls]).toEqual([[light, dark, light], 'light', []])
  plain.rerender(story(0, {}, 'dark'))
  expect(colors()).toEqual([dark, dark, light])
})

test("the next story stores the toolbar's choice again, after another frame has overwritten it", () => {
  render(pinned({})).unmount()
  writeFromOtherTab('theme-mode', 'dark')
  render(pinned({}))
  expect(themes.getSnapshot().preference.mode).toBe('light')
})
