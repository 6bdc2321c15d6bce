import { composeStories } from '@storybook/react-vite'
import { fireEvent, render } from '@testing-library/react'
import { createStore } from 'themebind'
import { useStore, useTheme } from 'themebind/react'
import { isolateStories, themePreview } from 'themebind/storybook'
import { failOnLeakedSubscriptions, isolateTests } from 'themebind/testing'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { createThemes, root } from '../../support/dom.js'

isolateTests({ beforeEach, afterEach })

const themes = createThemes()
const count = createStore(0)
const rendered = []

function Counter() {
  const { mode } = useTheme(themes).resolved
  rendered.push(mode)
  return <button onClick={() => count.update(n => n + 1)}>{`${mode} ${useStore(count)}`}</button>
}

const stories = {
  default: { component: Counter },
  Plain: {},
  Dark: { globals: { mode: 'dark' } },
  Clicked: { play: ({ canvasElement }) => fireEvent.click(canvasElement.querySelector('button')) },
}
const { Plain, Dark, Clicked } = composeStories(stories, themePreview(themes))

test('its container holds only the story, and the page has its theme while it is mounted', () => {
  const { container, unmount } = render(<Dark />)
  expect([container.innerHTML, getComputedStyle(root).getPropertyValue('--color-bg')]).toEqual([
    '<button>dark 0</button>',
    'black',
  ])
  unmount()
  expect(document.querySelector('style')).toBeNull()
})

test('its first render has its own theme, whatever the story before had', () => {
  rendered.length = 0
  render(<Dark />).unmount()
  themes.apply({ mode: 'dark' })
  const ofDark = rendered.splice(0)
  render(<Plain />)
  expect([new Set(ofDark), new Set(rendered)]).toEqual([new Set(['dark']), new Set(['light'])])
})

test('a clean `run` is no leak', async () => {
  const hooks = {}
  failOnLeakedSubscriptions({ beforeEach: hook => (hooks.before = hook), afterEach: hook => (hooks.after = hook) })
  hooks.before()
  await Clicked.run()
  expect(document.body.textContent).toBe('light 1')
  expect(hooks.after).not.toThrow()
})

test('with isolateStories, each `run` starts afresh', async () => {
  const isolated = composeStories(stories, { ...themePreview(themes), loaders: [isolateStories] })
  for (const turn of [1, 2]) {
    await isolated.Clicked.run()
    expect([turn, document.body.textContent]).toEqual([turn, 'light 1'])
  }
})
