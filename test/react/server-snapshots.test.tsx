import { createCollection, createPersistedStore, createStore, derive, ThemeManager, untrack } from 'themebind'
import { useDerived, useIds, useStore, useTheme } from 'themebind/react'
import { describe, expect, test } from 'vitest'
import { hydrate, serverRender } from '../support/dom.js'
import { ForeignStore } from '../support/stores.js'

/** Each makes a read that gives 'initial' on a server and 'written' in a browser. */
const reads = {
  'a row'() {
    const rows = createCollection({ items: [{ id: 1, name: 'initial' }] })
    rows.update(1, { name: 'written' })
    return () => rows.get(1).name
  },
  'a store'() {
    const store = createStore('initial')
    store.set('written')
    return store.getSnapshot
  },
  'a derived value'() {
    return derive(reads['a store']()).getSnapshot
  },
  'a store, untracked'() {
    const read = reads['a store']()
    return () => untrack(() => untrack(read))
  },
  'a persisted store'() {
    localStorage.setItem('name', '"written"')
    return createPersistedStore('name', 'initial', { parse: String }).getSnapshot
  },
}

/** Each makes a hook whose selector returns what `read` does. */
const hooks = {
  useStore(read) {
    const store = createStore(0)
    return () => useStore(store, read)
  },
  'useStore, with a store of another library'(read) {
    const store = new ForeignStore(0)
    return () => useStore(store, () => read())
  },
  useTheme(read) {
    const themes = new ThemeManager()
    return () => useTheme(themes, read)
  },
  useDerived: read => () => useDerived(read, []),
  useIds(read) {
    const rows = createCollection({ items: [{ id: 'initial' }, { id: 'written' }] })
    return () => useIds(rows, { where: row => row.id === read() })[0]
  },
}

describe.each(Object.keys(hooks))('%s', hook => {
  test.each(Object.keys(reads))('reads %s as on the server until hydration ends, and then live', name => {
    const Label = hooks[hook](reads[name]())
    const container = serverRender(<Label />)
    expect(container.textContent).toBe('initial')
    hydrate(<Label />, container)
    expect(container.textContent).toBe('written')
  })
})

test.each([
  ['reads nothing else, though its results never compare equal', () => n => [[n]]],
  ['reads a store that nobody wrote', other => n => [n, other.getSnapshot()]],
])('hydration renders once with a selector that %s', (_, makeSelector) => {
  const store = createStore(1)
  const selector = makeSelector(createStore(2))
  let renders = 0
  const Label = () => void (useStore(store, selector) && renders++)
  const container = serverRender(<Label />)
  renders = 0
  hydrate(<Label />, container)
  expect(renders).toBe(1)
})

test('after hydration, a selector whose results never compare equal settles on its live value', () => {
  const read = reads['a row']()
  const store = createStore(0)
  const selector = () => [[read()]]
  const Label = () => useStore(store, selector)
  expect(hydrate(<Label />).container.textContent).toBe('written')
})
