// @vitest-environment jsdom
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { act, fireEvent, render } from '@testing-library/react'
import { useStore } from 'themebind/react'
import { expect, test, vi } from 'vitest'
import { persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { readPages } from '../docs/pages.js'
import { hydrate, serverRender, writeFromOtherTab } from '../support/dom.js'

/** Loads an example of the manual afresh, as a new page would. */
function load(page, name) {
  const { code } = readPages()
    .find(({ path }) => path === `docs/${page}.md`)
    .blocks.find(block => block.file === name)
  const file = resolve(`.scratch/persisted-recipes/${crypto.randomUUID()}-${name}`)
  mkdirSync(resolve(file, '..'), { recursive: true })
  writeFileSync(file, code)
  return import(/* @vite-ignore */ file).finally(() => rmSync(file))
}

const zustandPlayer = () =>
  createStore(
    persist(() => ({ volume: 1, playing: false }), {
      name: 'player',
      partialize: ({ volume }) => ({ volume }),
    }),
  )

test("an entry of zustand's persist opens here, and after our write opens there", async () => {
  zustandPlayer().setState({ volume: 0.4, playing: true })
  const { player } = await load('from-zustand', 'player.ts')
  expect(player.getSnapshot()).toEqual({ volume: 0.4, playing: false })
  player.set({ volume: 0.7, playing: true })
  expect(zustandPlayer().getState()).toEqual({ volume: 0.7, playing: false })
})

const zustandSettings = (initial, version) => createStore(persist(() => initial, { name: 'settings', version }))

test('an older entry is migrated, and the next write opens in the zustand store of that version', async () => {
  zustandSettings({ percent: 100 }, 0).setState({ percent: 25 })
  const { settings } = await load('from-zustand', 'settings.ts')
  expect(settings.getSnapshot()).toEqual({ volume: 0.25 })
  settings.update(({ volume }) => ({ volume: volume * 2 }))
  expect(zustandSettings({ volume: 1 }, 1).getState()).toEqual({ volume: 0.5 })
})

test('a newer entry is left alone', async () => {
  zustandSettings({}, 2).setState({ volume: 50 })
  const entry = localStorage.settings
  const { settings } = await load('from-zustand', 'settings.ts')
  expect([settings.getSnapshot(), localStorage.settings]).toEqual([{ volume: 1 }, entry])
})

test('an action with an immer draft renders', async () => {
  const { default: AddButton } = await load('from-zustand', 'cart.tsx')
  const { getByRole, unmount } = render(<AddButton />)
  fireEvent.click(getByRole('button'))
  expect(getByRole('button').textContent).toBe('1 in the cart')
  unmount()
})

test.each([
  ['"secret"', 0],
  [undefined, 1],
])('with the token %s, hydration redirects %i times, and signing out in another tab does', async (text, times) => {
  const { token, useRequireLogin } = await load('persisted-stores', 'require-login.ts')
  const redirect = vi.fn()
  function Page() {
    useRequireLogin(redirect)
    return <p>{useStore(token)}</p>
  }
  if (text) localStorage.token = text
  const { unmount } = hydrate(<Page />, serverRender(<Page />))
  expect(redirect).toHaveBeenCalledTimes(times)
  act(() => writeFromOtherTab('token', '"another"'))
  act(() => writeFromOtherTab('token', null))
  expect(redirect).toHaveBeenCalledTimes(times + 1)
  unmount()
})
