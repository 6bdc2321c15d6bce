// What else may touch the theme on a page: a toggle that knows nothing of this package, a server, a test runner.
import { act, render } from '@testing-library/react'
import { cookieStorage, ThemeManager } from 'themebind'
import * as dropIn from 'themebind/next-themes'
import { ThemeProvider, useTheme } from 'themebind/react'
import { readThemeCookies } from 'themebind/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { axes, root, runScript } from '../support/dom.js'

afterEach(() => vi.unstubAllGlobals())

const apps = {
  manager(attribute) {
    const themes = new ThemeManager({ axes: { theme: { ...axes.mode, attribute } } })
    const Label = () => <output>{useTheme(themes).preference.theme}</output>
    return (
      <ThemeProvider manager={themes}>
        <Label />
      </ThemeProvider>
    )
  },
  'drop-in'(attribute) {
    const Label = () => <output>{dropIn.useTheme().theme}</output>
    return (
      <dropIn.ThemeProvider attribute={attribute}>
        <Label />
      </dropIn.ThemeProvider>
    )
  },
}

describe.each(Object.keys(apps))('the %s', name => {
  function mount(attribute, stored?) {
    if (stored) localStorage.setItem('theme', stored)
    const { getByRole } = render(apps[name](attribute))
    return async change => {
      await act(async () => change())
      return [root.getAttribute(attribute), root.style.colorScheme, getByRole('status').textContent]
    }
  }

  test('adopts what a toggle sets and stores', async () => {
    const after = mount('class')
    for (const theme of ['dark', 'light']) {
      const toggle = () => {
        root.classList.toggle('dark', theme === 'dark')
        localStorage.setItem('theme', theme)
      }
      expect(await after(toggle)).toEqual([theme, theme, theme])
    }
  })

  test('adopts the choice of a toggle that removes the attribute', async () => {
    const toggle = () => {
      root.removeAttribute('data-theme')
      localStorage.setItem('theme', 'light')
    }
    expect(await mount('data-theme', 'dark')(toggle)).toEqual(['light', 'light', 'light'])
  })

  test('follows the system again when a toggle removes the entry', async () => {
    const toggle = () => {
      localStorage.removeItem('theme')
      root.classList.remove('dark')
    }
    expect(await mount('class', 'dark')(toggle)).toEqual(['light', 'light', 'system'])
  })

  test('undoes a class that comes with no change of the entry', async () => {
    expect(await mount('class', 'light')(() => root.classList.add('dark'))).toEqual(['light', 'light', 'light'])
  })

  test('keeps the theme when storage was cleared, and <html> gains a class or is stripped', async () => {
    const after = mount('class', 'dark')
    localStorage.clear()
    expect(await after(() => root.classList.add('modal'))).toEqual(['dark modal', 'dark', 'dark'])
    expect(await after(() => root.removeAttribute('class'))).toEqual(['dark', 'dark', 'dark'])
  })

  test('restores an attribute whose name has a capital', async () => {
    const after = mount('data-colorMode', 'dark')
    expect(await after(() => root.removeAttribute('data-colorMode'))).toEqual(['dark', 'dark', 'dark'])
  })

  test('does nothing once a test runner has taken the window away', async () => {
    mount('data-theme', 'dark')
    root.removeAttribute('data-theme')
    vi.stubGlobal('window', undefined)
    await Promise.resolve()
    vi.unstubAllGlobals()
    expect(root.dataset.theme).toBe(undefined)
  })
})

describe('a cookie from a server', () => {
  test('counts in quotes too: in the script, the manager and the request', () => {
    const themes = new ThemeManager({ storage: cookieStorage() })
    document.cookie = 'theme="dark"; Path=/'
    runScript({ text: themes.script })
    expect([root.dataset.theme, themes.getSnapshot().resolved.theme]).toEqual(['dark', 'dark'])
    expect(['theme="dark"', 'theme="dark', 'theme=x"dark"'].map(text => readThemeCookies(themes, text).theme)).toEqual([
      'dark',
      undefined,
      undefined,
    ])
  })

  test('differs from one that was stored with quotes of its own', () => {
    const storage = cookieStorage()
    storage.set('name', '"Ada"')
    expect(storage.get('name')).toBe('"Ada"')
  })

  test('shows when `cookieStore` tells of it, until the manager is detached', () => {
    const store = new EventTarget()
    vi.stubGlobal('cookieStore', store)
    const removed = vi.spyOn(store, 'removeEventListener')
    const detach = new ThemeManager({ storage: cookieStorage() }).attach()
    document.cookie = 'theme=dark; Path=/'
    store.dispatchEvent(new Event('change'))
    detach()
    expect([root.dataset.theme, removed.mock.calls.length]).toEqual(['dark', 1])
  })
})
