import { act, render } from '@testing-library/react'
import { useTheme } from 'themebind/react'
import { themePreview } from 'themebind/storybook'
import { expect, test } from 'vitest'
import { createThemes, root } from '../../support/dom.js'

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
