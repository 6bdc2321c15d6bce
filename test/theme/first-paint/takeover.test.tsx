import { act, render } from '@testing-library/react'
import { ThemeManager } from 'themebind'
import { ThemeProvider } from 'themebind/react'
import { expect, test } from 'vitest'
import { root, serverRender } from '../../support/dom.js'

test('a provider leaves alone the tag of its twin in an island that has yet to hydrate', async () => {
  const themes = new ThemeManager()
  const provider = <ThemeProvider manager={themes} forced={{ theme: 'dark' }} />
  serverRender(provider)
  using _attached = themes.attach()
  const { unmount } = render(provider)
  await act(async () => unmount())
  expect(root.dataset.theme).toBe('dark')
})
