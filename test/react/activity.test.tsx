import { act, render } from '@testing-library/react'
import * as React from 'react'
import { createCollection, createStore, createViewModel, ThemeManager } from 'themebind'
import * as dropIn from 'themebind/next-themes'
import { useDerived, useEntity, useIds, useStore, useTheme, useViewModel } from 'themebind/react'
import { describe, expect, test } from 'vitest'

const { Activity, memo, useLayoutEffect, useSyncExternalStore } = React

/** Each gives a hook that returns 'light', a function that makes that 'dark', and the provider that it needs. */
const hooks = {
  useStore() {
    const store = createStore('light')
    return [() => useStore(store), () => store.set('dark')]
  },
  useDerived() {
    const store = createStore('light')
    return [() => useDerived(store.getSnapshot, []), () => store.set('dark')]
  },
  useEntity() {
    const rows = createCollection({ items: [{ id: 1, name: 'light' }] })
    return [() => useEntity(rows, 1).data.name, () => rows.update(1, { name: 'dark' })]
  },
  useViewModel() {
    const store = createStore('light')
    const model = createViewModel({ select: store.getSnapshot })
    return [() => useViewModel(model).data, () => store.set('dark')]
  },
  useIds() {
    const rows = createCollection({ items: [{ id: 'light' }] })
    return [() => useIds(rows).join(), () => rows.replaceAll([{ id: 'dark' }])]
  },
  useTheme() {
    const themes = new ThemeManager({ storage: 'none' })
    return [() => useTheme(themes).resolved.theme, () => themes.apply({ theme: 'dark' })]
  },
  "the drop-in's useTheme"() {
    let latest
    const Switch = () => void (latest = dropIn.useTheme())
    const Provider = ({ children }) => (
      <dropIn.ThemeProvider defaultTheme="light">
        <Switch />
        {children}
      </dropIn.ThemeProvider>
    )
    return [() => dropIn.useTheme().theme, () => latest.setTheme('dark'), Provider]
  },
}

/** The text of a component that rendered again for nothing, was hidden, and shows again without a render of its own. */
async function textAfterShowing([useValue, change, wrapper], when) {
  const Value = memo(() => <output>{useValue()}</output>)
  function App({ mode, round }) {
    useLayoutEffect(() => {
      if (when === 'as it shows' && mode === 'visible' && round === 2) change()
    })
    return (
      <Activity mode={mode}>
        <Value rerendered={round > 0} />
      </Activity>
    )
  }
  const { container, rerender } = render(<App mode="visible" round={0} />, { wrapper })
  rerender(<App mode="visible" round={1} />)
  rerender(<App mode="hidden" round={1} />)
  if (when === 'while hidden') await act(async () => void change())
  await act(async () => rerender(<App mode="visible" round={2} />))
  return container.querySelector('output').textContent
}

describe.runIf(Activity).each(['while hidden', 'as it shows'])('in an Activity, a change %s', when => {
  test.each(Object.keys(hooks))('reaches %s', async name => {
    expect(await textAfterShowing(hooks[name](), when)).toBe('dark')
  })

  test('is missed by a bare useSyncExternalStore on React 19.2 alone', async () => {
    const { subscribe, getSnapshot, set } = createStore('light')
    const text = await textAfterShowing([() => useSyncExternalStore(subscribe, getSnapshot), () => set('dark')], when)
    expect(text).toBe(React.version.startsWith('19.2.') ? 'light' : 'dark')
  })
})
