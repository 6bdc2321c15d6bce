import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { act, screen } from '@testing-library/react'
import { readThemeCookies } from 'themebind/server'
import { expect, test } from 'vitest'
import { readRecipe } from '../support/recipes.js'
import { hydrate, root } from '../support/dom.js'

test('the account recipe follows sign-in, sign-out and reset on a page rendered from a cookie', async () => {
  const file = resolve(`.scratch/theme-recipes/account-${process.pid}.tsx`)
  mkdirSync(resolve(file, '..'), { recursive: true })
  writeFileSync(file, readRecipe('account.tsx'))
  const { App, themes } = await import(/* @vite-ignore */ file).finally(() => rmSync(file))

  let saved = { theme: 'dark' }
  const api = {
    signIn: async () => ({ preference: saved }),
    signOut: async () => {},
    savePreference: async preference => void (saved = preference),
  }
  async function press(label) {
    await act(async () => screen.getByText(label).click())
    return [root.dataset.theme, document.cookie, saved]
  }

  document.cookie = 'theme=dark; Path=/'
  hydrate(<App requested={readThemeCookies(themes, document.cookie)} api={api} />)
  expect(await press('Reset')).toEqual(['light', '', {}])
  expect(await press('Dark')).toEqual(['dark', 'theme=dark', { theme: 'dark' }])
  expect(await press('Sign out')).toEqual(['light', '', { theme: 'dark' }])
  expect(await press('Sign in')).toEqual(['dark', 'theme=dark', { theme: 'dark' }])
})
