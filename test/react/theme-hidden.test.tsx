import { act, render } from '@testing-library/react'
import * as React from 'react'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider } from 'themebind/react'
import { describe, expect, test } from 'vitest'
import { createThemes, hydrate, root } from '../support/dom.js'

const { Activity, Fragment, StrictMode, Suspense, useLayoutEffect } = React
const Route = ({ shown, children }) => <Activity mode={shown ? 'visible' : 'hidden'}>{children}</Activity>
const applying = () => [...document.querySelectorAll('style')].map(tag => tag.media !== 'not all')
const settle = work => act(async () => work())

describe.runIf(Activity)('a provider in a hidden Activity', () => {
  test.each([Fragment, StrictMode])("has given up its force and brand by the next route's layout effects", Mode => {
    const themes = new ThemeManager({ tokens: allowOverrides(defineTokens({ ink: '#000' }), { ink: 'color' }) })
    const seen = new Set()
    const Page = ({ name }) =>
      useLayoutEffect(() => void seen.add(`${name} ${root.dataset.theme} ${themes.getSnapshot().tokens.ink}`), [name])
    const app = route => (
      <Mode>
        <Route shown={route === 'tenant'}>
          <ThemeProvider manager={themes} forced={{ theme: 'dark' }} overrides={{ all: { ink: '#f00' } }}>
            <Page name="tenant" />
          </ThemeProvider>
        </Route>
        {route === 'plain' && <Page name="plain" />}
      </Mode>
    )
    const { rerender } = render(app('tenant'))
    for (const route of ['plain', 'tenant', 'plain']) rerender(app(route))
    expect([...seen]).toEqual(['tenant dark #f00', 'plain light #000'])
  })

  test.each([render, hydrate])('has a stylesheet that applies only while it shows', async mount => {
    const managers = [createThemes(), createThemes({ layer: 'second' })]
    const app = route =>
      managers.map((manager, at) => (
        <Route key={at} shown={at === route}>
          <ThemeProvider manager={manager} />
        </Route>
      ))
    let view
    await settle(() => (view = mount(app(0))))
    await settle(() => {})
    expect(applying()).toEqual([true, false])
    for (const route of [1, -1, 0]) {
      view.rerender(app(route))
      expect(applying()).toEqual([route === 0, route === 1])
    }
  })

  test("lends its stylesheet to another provider of the manager, and leaves the app's own copy alone", async () => {
    const themes = createThemes()
    const app = other => (
      <>
        <style>{themes.css}</style>
        <Route shown={false}>
          <ThemeProvider manager={themes} />
          <style>{'p{color:red}'}</style>
        </Route>
        {other && <ThemeProvider manager={themes} stylesheet={false} />}
      </>
    )
    const { rerender } = render(app(true))
    await settle(() => {})
    expect(applying()).toEqual([true, true, true])
    rerender(app(false))
    expect(applying()).toEqual([true, false, true])
  })
})

test('a provider behind a fallback keeps its stylesheet and its force', async () => {
  const themes = createThemes()
  const never = new Promise(() => {})
  const Gate = ({ closed }) => {
    if (closed) throw never
  }
  const app = closed => (
    <Suspense>
      <ThemeProvider manager={themes} forced={{ mode: 'dark' }} />
      <Gate closed={closed} />
    </Suspense>
  )
  const { rerender } = render(app(false))
  await settle(() => rerender(app(true)))
  expect([applying(), root.dataset.mode]).toEqual([[true], 'dark'])
})
