import { render } from '@testing-library/react'
import { cookieStorage, defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider } from 'themebind/react'
import { isolateTests } from 'themebind/testing'
import { expect, test } from 'vitest'
import { root, runScript, serverRender } from '../support/dom.js'

/** A remembered tenant in format 1. Every later release must open this very text, so never edit it. */
const FORMAT_1 =
  '{"version":1,"all":{"font.family":"\\"Café; Sans\\", serif","font.size":18},"light":{"primary":"#1d4ed8"},"dark":{"primary":"rgb(116 192 252)"}}'

const family = '"Café; Sans", serif'
const tokens = allowOverrides(
  defineTokens({ primary: '#000', font: { size: '16px', family: 'serif' } }),
  { primary: 'color', 'font.size': { min: 12, max: 24, unit: 'px' }, 'font.family': [family] },
  { remember: 'app:tenant' },
)
const tenant = {
  dark: { primary: 'rgb(116 192 252)' },
  light: { primary: '1d4ed8' },
  all: { 'font.size': '18px', 'font.family': family },
}

test.each([
  ['local', 'local', () => localStorage.setItem('app:tenant', FORMAT_1)],
  ['session', 'session', () => sessionStorage.setItem('app:tenant', FORMAT_1)],
  ['cookie', cookieStorage(), () => (document.cookie = `app%3Atenant=${encodeURIComponent(FORMAT_1)}`)],
])('format 1 opens whole from %s storage, in the script and in the manager', (_, storage, store) => {
  store()
  const themes = new ThemeManager({ tokens, storage })
  runScript(serverRender(<ThemeProvider manager={themes} />).querySelector('script'))
  const painted = [...root.style].filter(name => name.startsWith('--')).map(name => root.style.getPropertyValue(name))
  expect(painted).toEqual(['#1d4ed8', 'rgb(116 192 252)', '18px', '18px', family, family])
  expect(themes.getSnapshot().tokens).toEqual({ primary: '#1d4ed8', font: { size: '18px', family } })
  themes.apply({ theme: 'dark' })
  expect(themes.getSnapshot().tokens.primary).toBe('rgb(116 192 252)')
})

test('a tenant is written in format 1, and isolateTests undoes that', async () => {
  const hooks = {}
  isolateTests({ beforeEach: hook => (hooks.before = hook), afterEach: hook => (hooks.after = hook) })
  const themes = new ThemeManager({ tokens })
  await hooks.before({})
  render(<ThemeProvider manager={themes} overrides={tenant} />)
  const written = localStorage.getItem('app:tenant')
  await hooks.after({})
  expect([written, localStorage.length, themes.getSnapshot().tokens.primary]).toEqual([FORMAT_1, 0, '#000'])
})
