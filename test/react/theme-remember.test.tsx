import { act, render } from '@testing-library/react'
import { StrictMode } from 'react'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, useTheme } from 'themebind/react'
import { renderWithTheme } from 'themebind/testing'
import { describe, expect, test, vi } from 'vitest'
import { blockStorage, hydrate, root, runScript, serverRender, writeFromOtherTab } from '../support/dom.js'

const tokens = defineTokens({ ink: '#000', page: '#fff' })
const create = (options = { remember: 'tenant' }) =>
  new ThemeManager({ tokens: allowOverrides(tokens, { '*': 'color' }, options) })

const ACME = { all: { ink: '#a00', page: '#fee' } }
const BOLT = { all: { ink: '#00b' } }
const entry = overrides => JSON.stringify({ version: 1, ...overrides })
const slots = (element = root) =>
  [...element.style]
    .filter(name => name.includes('--light--'))
    .map(name => element.style.getPropertyValue(name))
    .join(' ')

const Shown = ({ themes }) => <output>{Object.values(useTheme(themes).tokens).join(' ')}</output>
const shown = () => [...document.querySelectorAll('output')].map(each => each.textContent).join(' | ')
const app = (themes, overrides, children?) => (
  <ThemeProvider manager={themes} overrides={overrides}>
    <Shown themes={themes} />
    {children}
  </ThemeProvider>
)
const state = () => [shown(), slots(), localStorage.getItem('tenant')]

/** Runs the script as `themebind/vite` writes it: in a tag of no provider's. */
function paintFromHead(themes, data?) {
  const tag = Object.assign(document.createElement('script'), { type: 'text/plain', text: themes.script })
  if (data) tag.dataset.themebind = JSON.stringify(data)
  runScript(document.head.appendChild(tag))
}

describe('a remembered tenant', () => {
  test('is stored when it comes, holds while another loads, and is replaced whole', () => {
    const themes = create()
    const { rerender, unmount } = render(app(themes, undefined), { wrapper: StrictMode })
    const after = overrides => (rerender(app(themes, overrides)), state())
    expect(state()).toEqual(['#000 #fff', '', null])
    expect(after({ all: { ink: 'a00', page: '#fee', closed: 1 } })).toEqual(['#a00 #fee', '#a00 #fee', entry(ACME)])
    expect(after(undefined)).toEqual(['#a00 #fee', '#a00 #fee', entry(ACME)])
    expect(after(BOLT)).toEqual(['#00b #fff', '#00b', entry(BOLT)])
    for (const none of [null, {}, { all: { ink: 'refused' } }]) {
      after(ACME)
      expect(after(none)).toEqual(['#000 #fff', '', null])
    }
    after(BOLT)
    unmount()
    expect(state()).toEqual(['', '#00b', entry(BOLT)])
  })

  test.each([
    [undefined, '#a00 #fee', '#a00 #fee', entry(ACME)],
    [BOLT, '#00b #fff', '#00b', entry(BOLT)],
    [null, '#000 #fff', '', null],
  ])('under a provider with %j', (given, text, painted, stored) => {
    for (const where of ['browser', 'server']) {
      localStorage.setItem('tenant', entry(ACME))
      const themes = create()
      const seen = new Set()
      const Spy = () => void seen.add(Object.values(useTheme(themes).tokens).join(' '))
      paintFromHead(themes)
      expect(slots(), where).toBe('#a00 #fee')
      if (where === 'browser') {
        const { unmount } = render(app(themes, given, <Spy />))
        expect([...state(), [...seen]]).toEqual([text, painted, stored, [text]])
        unmount()
      } else {
        const html = serverRender(app(themes, given))
        runScript(html.querySelector('script'))
        expect(slots()).toBe(painted)
        hydrate(app(themes, given), html)
        expect(state()).toEqual([text, painted, stored])
      }
    }
  })

  test("is below an inner provider's overrides and the user's, which are not stored with it", () => {
    localStorage.setItem('tenant', entry(ACME))
    const themes = create()
    render(app(themes, undefined, <ThemeProvider manager={themes} overrides={BOLT} />))
    expect(state()).toEqual(['#00b #fee', '#00b #fee', entry(ACME)])
    act(() => void themes.overrides.apply({ all: { page: '#eee' } }))
    expect([shown(), themes.overrides.getSnapshot()]).toEqual(['#00b #eee', { all: { page: '#eee' } }])
    act(() => void themes.overrides.reset())
    expect(state()).toEqual(['#00b #fee', '#00b #fee', entry(ACME)])
  })

  test('gives way to a tag written by hand, and without one holds where there is no provider', () => {
    localStorage.setItem('tenant', entry(ACME))
    const themes = create()
    expect([themes.getSnapshot().tokens.ink, themes.getServerSnapshot().tokens.ink]).toEqual(['#a00', '#000'])
    paintFromHead(themes, { overrides: BOLT })
    const painted = slots()
    using _attached = themes.attach()
    expect([painted, slots()]).toEqual(['#00b', '#00b'])
  })

  test('is not written back when another tab stores its own, nor written again when it is the same', () => {
    localStorage.setItem('tenant', entry(ACME))
    const themes = create()
    const setItem = vi.spyOn(Storage.prototype, 'setItem')
    render(app(themes, ACME))
    expect(setItem).not.toHaveBeenCalled()
    act(() => writeFromOtherTab('tenant', entry(BOLT)))
    expect(state()).toEqual(['#a00 #fee', '#a00 #fee', entry(BOLT)])
  })

  test.each([
    ['{"version":1,"all":{"ink":"#a00"', ''],
    [entry({ ...ACME, version: 2 }), ''],
    [JSON.stringify(ACME), ''],
    [entry({ all: { ink: 'red;}</style>', page: '#fee' }, light: { ink: 'a00' } }), '#fee'],
  ])('in the damaged entry %s is read alike by the script and the manager, and left in place', (text, painted) => {
    localStorage.setItem('tenant', text)
    const themes = create()
    paintFromHead(themes)
    expect(slots()).toBe(painted)
    render(app(themes, undefined))
    expect(state()).toEqual([`#000 ${painted || '#fff'}`, painted, text])
  })

  test('holds in memory where storage is blocked', () => {
    blockStorage()
    const themes = create()
    paintFromHead(themes)
    render(app(themes, ACME)).rerender(app(themes, undefined))
    expect(shown()).toBe('#a00 #fee')
  })

  test('is not kept without the option', () => {
    const themes = create({})
    render(app(themes, ACME)).rerender(app(themes, undefined))
    expect([shown(), slots(), localStorage.length]).toEqual(['#000 #fff', '', 0])
  })

  test('of an earlier test is gone for renderWithTheme', () => {
    const themes = create()
    render(app(themes, ACME)).unmount()
    renderWithTheme(<Shown themes={themes} />, { manager: themes })
    expect(state()).toEqual(['#000 #fff', '', null])
  })
})

describe('a widget', () => {
  const widget = (themes, target, overrides) => (
    <ThemeProvider manager={themes} target={target} overrides={overrides}>
      <Shown themes={themes} />
    </ThemeProvider>
  )
  const createTarget = () => document.body.appendChild(document.createElement('div'))

  test('remembers a tenant of its own', () => {
    const [themes, target] = [create(), createTarget()]
    render(widget(themes, target, BOLT)).rerender(widget(themes, target, undefined))
    expect([...state(), slots(target)]).toEqual(['#00b #fff', '', entry(BOLT), '#00b initial'])
  })

  test('neither takes nor replaces the tenant of a page that has the same manager', () => {
    const [themes, target] = [create(), createTarget()]
    const { rerender } = render(app(themes, ACME, widget(themes, target, undefined)))
    expect([shown(), slots(target)]).toEqual(['#a00 #fee | #000 #fff', 'initial initial'])
    rerender(app(themes, ACME, widget(themes, target, BOLT)))
    expect(state()).toEqual(['#a00 #fee | #00b #fff', '#a00 #fee', entry(ACME)])
  })
})

describe('a second manager with the same variables', () => {
  test("leaves the first one's tenant alone, and clears only what it set itself", () => {
    const [first, second] = [create({}), create({ storageKey: 'second' })]
    render(app(first, BOLT))
    using _twin = create({}).attach()
    using _second = second.attach()
    expect(slots()).toBe('#00b')
    second.overrides.apply({ all: { page: '#eee' } })
    expect(slots()).toBe('#00b #eee')
    second.overrides.reset()
    expect(slots()).toBe('#00b')
  })

  test("leaves what the first one's script painted", () => {
    paintFromHead(create({}), { overrides: BOLT })
    using _second = create({ storageKey: 'second' }).attach()
    expect(slots()).toBe('#00b')
  })
})
