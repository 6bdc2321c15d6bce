import { createRequire } from 'node:module'
import { act, Fragment } from 'react'
import { createCollection, createStore, createViewModel, ThemeManager } from 'themebind'
import * as dropIn from 'themebind/next-themes'
import {
  createStoreContext,
  ThemeScope,
  useDerived,
  useEntity,
  useIds,
  useStore,
  useTheme,
  useThemeScopeProps,
  useViewModel,
} from 'themebind/react'
import { beforeAll, describe, expect, test } from 'vitest'

const require = createRequire(import.meta.url)
let createRoot

/** The hooks that React DevTools lists under `useValue`. */
function inspect(useValue, Around = Fragment) {
  function Probe() {
    useValue()
    return <output />
  }
  const container = document.createElement('div')
  const root = createRoot(container)
  void act(() =>
    root.render(
      <Around>
        <Probe />
      </Around>,
    ),
  )
  const [renderer] = window.__REACT_DEVTOOLS_GLOBAL_HOOK__.rendererInterfaces.values()
  const id = renderer.getElementIDForHostInstance(container.querySelector('output'))
  renderer.inspectElement(1, id, null, true)
  const hooks = renderer.getElementAttributeByPath(id, ['hooks'])
  void act(() => root.unmount())
  return hooks[0].subHooks
}

// `require` gives the React of the project's root, whichever the other tests run on.
describe.skipIf(process.env.REACT)('React DevTools', () => {
  beforeAll(() => {
    const backend = require('react-devtools-core/backend')
    backend.initialize({ appendComponentStack: false })
    // React DOM looks for DevTools as it loads, and the set-up has loaded it once already.
    for (const path of Object.keys(require.cache)) if (path.includes('react-dom-client')) delete require.cache[path]
    delete require.cache[require.resolve('react-dom/client')]
    createRoot = require('react-dom/client').createRoot
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__.rendererInterfaces.forEach(renderer => renderer.flushInitialOperations())
  })

  const count = createStore(2)
  const rows = createCollection({ items: [{ id: 'a' }] })
  const model = createViewModel({ select: id => rows.require(id) })
  const themes = new ThemeManager()
  const [Provider, useInstance] = createStoreContext(() => ({ user: 'guest' }))
  const Scope = props => <ThemeScope manager={themes} value={{ theme: 'dark' }} {...props} />

  test.each([
    ['Store', () => useStore(count, n => n + 1), 3],
    ['Derived', () => useDerived(() => count.getSnapshot() * 2, []), 4],
    ['Ids', () => useIds(rows), ['a']],
    ['Entity', () => useEntity(rows, 'a'), { status: 'ready', data: { id: 'a' } }],
    ['ViewModel', () => useViewModel(model, 'b'), { status: 'missing', actions: {} }],
    ['Theme', () => useTheme(themes, theme => theme.resolved), { theme: 'light' }],
    ['ThemeScopeProps', () => useThemeScopeProps(themes), { 'data-theme': 'dark' }, Scope],
    ['Instance', () => useInstance(), { user: 'guest' }, Provider],
    ['Theme', () => dropIn.useTheme(), { theme: 'system' }, dropIn.ThemeProvider],
  ])('shows the value of use%s (%#)', (name, useValue, value, Around) => {
    expect(inspect(useValue, Around)).toMatchObject([{ name, value }])
  })
})
