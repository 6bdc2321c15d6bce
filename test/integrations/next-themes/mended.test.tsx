import { act, render } from '@testing-library/react'
import * as original from 'next-themes'
import { Activity } from 'react'
import * as dropIn from 'themebind/next-themes'
import { setSystemPreference } from 'themebind/testing'
import { beforeEach, describe, expect, test } from 'vitest'
import {
  blockStorage,
  Boundary,
  hydrate,
  root,
  runScript,
  serverRender,
  takeConsoleErrors,
  writeFromOtherTab,
} from '../../support/dom.js'

beforeEach(() => void setSystemPreference({ colorScheme: 'dark' }))

function mount({ ThemeProvider, useTheme }, props = {}, wrap = ui => ui) {
  const probe = { renders: 0 }
  function Probe() {
    const { theme, setTheme } = useTheme()
    Object.assign(probe, { theme, setTheme, renders: probe.renders + 1 })
    return null
  }
  const app = (more?) => (
    <Boundary>
      {wrap(
        <ThemeProvider {...props} {...more}>
          <Probe />
        </ThemeProvider>,
      )}
    </Boundary>
  )
  const { container, rerender } = render(app())
  return Object.assign(probe, { container, rerender: more => rerender(app(more)) })
}

// next-themes decides whether it is on a server when it is imported, and here it found a window.
const toHtml = ui => serverRender(ui, { keepWindow: true })

function paint({ ThemeProvider }, props) {
  runScript(toHtml(<ThemeProvider {...props} />).firstChild)
}

/** Each gives one result with next-themes, which is the fault, and another with the drop-in. */
const faults = {
  ...Object.fromEntries(
    ['[object Object]', 'dark mode'].map(garbage => [
      `a stored "${garbage}" with classes`,
      [
        library => {
          localStorage.setItem('theme', garbage)
          return mount(library, { attribute: 'class' }).theme === 'system' && root.className
        },
        false,
        'dark',
      ],
    ]),
  ),
  'first paint with blocked storage': [
    library => {
      blockStorage()
      paint(library)
      return root.dataset.theme
    },
    undefined,
    'dark',
  ],
  'first paint of a mapped value': [
    library => {
      paint(library, { value: { dark: 'night' } })
      return root.dataset.theme
    },
    'dark',
    'night',
  ],
  'first paint of a theme missing from `value`': [
    library => {
      paint(library, { value: { light: 'day' } })
      return root.dataset.theme
    },
    'dark',
    undefined,
  ],
  'a value of two classes': [
    library => {
      mount(library, { attribute: 'class', value: { dark: 'night dim' } })
      return root.className
    },
    '',
    'night dim',
  ],
  'a theme name that closes the script': [
    ({ ThemeProvider }) => !!toHtml(<ThemeProvider themes={['</script><b>']} />).querySelector('b'),
    true,
    false,
  ],
  'the theme printed during hydration': [
    ({ ThemeProvider, useTheme }) => {
      const seen = []
      const Label = () => void seen.push(useTheme().theme)
      const html = toHtml(
        <ThemeProvider>
          <Label />
        </ThemeProvider>,
      )
      seen.length = 0
      hydrate(
        <ThemeProvider>
          <Label />
        </ThemeProvider>,
        html,
      )
      return seen[0]
    },
    'system',
    undefined,
  ],
  'a hidden Activity shown after a change': [
    library => {
      let mode = 'visible'
      const probe = mount(library, {}, ui => <Activity mode={mode}>{ui}</Activity>)
      mode = 'hidden'
      probe.rerender()
      writeFromOtherTab('theme', 'light')
      mode = 'visible'
      probe.rerender()
      return `${probe.theme} ${root.dataset.theme}`
    },
    'system dark',
    'light light',
  ],
  'something strips <html>': [
    async library => {
      mount(library)
      root.removeAttribute('data-theme')
      await Promise.resolve()
      return root.dataset.theme
    },
    undefined,
    'dark',
  ],
  'a late event from another tab': [
    library => {
      const probe = mount(library)
      act(() => void probe.setTheme('dark'))
      act(() => void window.dispatchEvent(new StorageEvent('storage', { key: 'theme', newValue: 'light' })))
      return probe.theme
    },
    'light',
    'dark',
  ],
  'an entry removed in another tab': [
    library => {
      mount(library)
      act(() => writeFromOtherTab('theme', null))
      return localStorage.getItem('theme')
    },
    'system',
    null,
  ],
  'a page back from the cache': [
    library => {
      mount(library)
      localStorage.setItem('theme', 'light')
      act(() => void window.dispatchEvent(new Event('pageshow')))
      return root.dataset.theme
    },
    'dark',
    'light',
  ],
  'a system change that a component does not show': [
    library => {
      const probe = mount(library, { defaultTheme: 'light' })
      probe.renders = 0
      setSystemPreference({ colorScheme: 'light' })
      return probe.renders
    },
    1,
    0,
  ],
  'a system change while `system` is forced': [
    library => {
      mount(library, { forcedTheme: 'system' })
      setSystemPreference({ colorScheme: 'light' })
      return root.dataset.theme
    },
    'dark',
    'light',
  ],
  'two functional updates in one event': [
    library => {
      const probe = mount(library, { defaultTheme: 'a' })
      act(() => [1, 2].forEach(n => probe.setTheme(theme => theme + n)))
      return probe.theme
    },
    'a2',
    'a12',
  ],
  'leaving an unlisted theme with classes': [
    library => {
      const probe = mount(library, { attribute: 'class', defaultTheme: 'pink' })
      act(() => void probe.setTheme('dark'))
      return root.className
    },
    'pink dark',
    'dark',
  ],
  'a change of `value` while mounted': [
    library => {
      mount(library, { attribute: 'class', value: { dark: 'night' } }).rerender({ value: { dark: 'dim' } })
      return root.className
    },
    'night',
    'dim',
  ],
}

describe.each(Object.entries(faults))('%s', (_, [run, faulty, right]) => {
  test('goes wrong in next-themes', async () => {
    expect(await run(original)).toBe(faulty)
    takeConsoleErrors()
  })
  test('is right in the drop-in', async () => {
    expect(await run(dropIn)).toBe(right)
  })
})

test('works with no matchMedia and blocked storage, switching in memory', () => {
  delete window.matchMedia
  blockStorage()
  const probe = mount(dropIn)
  act(() => void probe.setTheme('dark'))
  expect([probe.theme, root.dataset.theme]).toEqual(['dark', 'dark'])
})

test('puts its nonce and scriptProps on the script, and mutes transitions', () => {
  const props = { nonce: 'n', scriptProps: { 'data-cfasync': 'false' }, disableTransitionOnChange: true }
  const { firstChild: script } = serverRender(<dropIn.ThemeProvider {...props} />)
  expect([script.getAttribute('nonce'), script.dataset.cfasync]).toEqual(['n', 'false'])
  const probe = mount(dropIn, props)
  act(() => void probe.setTheme('light'))
  expect(document.head.innerHTML).toMatch(/<style nonce="n">.*transition:none/)
})
