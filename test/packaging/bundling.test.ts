import { ThemeManager } from 'themebind'
import { expect, test } from 'vitest'
import { entries } from '../../scripts/entries.js'
import { bundle } from '../support/bundle.js'

const importText = text => import(`data:text/javascript,${encodeURIComponent(text)}`)

/** The folders and files of the source that end up in a bundle of these exports. */
async function bundledFiles(exports) {
  const text = await bundle(
    { contents: exports },
    { external: ['react', 'next', 'storybook', '@testing-library/react'] },
  )
  return [...text.matchAll(/^\/\/ src\/(.*)\.ts$/gm)].map(([, file]) => file).join(' ')
}

test.each([
  [
    "export { createStore } from 'themebind'; export { useStore } from 'themebind/react'",
    /state\/store/,
    /derive|computed|tracking|bind|theme|model|tokens/,
  ],
  [
    "export { createRemoteCollection } from 'themebind/remote'; export { useEntity, useIds } from 'themebind/react'",
    /remote\/ledger/,
    /prefetch|preview( |$)/,
  ],
  [
    "export { ThemeManager } from 'themebind'",
    /theme\/first-paint\/script/,
    /derive|computed|tracking|tokens|cookies|model/,
  ],
  [
    "export { ThemeProvider, useTheme } from 'themebind/next-themes'",
    /theme\/document/,
    /graph|state\/|tokens|cookies|theme-manager|axes/,
  ],
])('%s bundles only what it needs', async (exports, needed, unneeded) => {
  const files = await bundledFiles(exports)
  expect(files).toMatch(needed)
  expect(files).not.toMatch(unneeded)
})

test('no other entry point for the browser brings the devtools or the Vite plugin with it', async () => {
  const others = entries.filter(({ name }) => !/\/(devtools|vite|import)$/.test(name))
  const files = await bundledFiles(others.map(({ name }, at) => `export * as entry${at} from '${name}'`).join('\n'))
  expect(files).toMatch(/integrations\/storybook/)
  expect(files).not.toMatch(/integrations\/(devtools|vite)/)
})

test('a bundler that minifies and keeps function names leaves the first-paint script as it is', async () => {
  const contents = "import { ThemeManager } from 'themebind'; export default new ThemeManager().script"
  const { default: script } = await importText(await bundle({ contents }, { keepNames: true, minify: true }))
  expect(script).toBe(new ThemeManager().script)
})

test('a production bundle names the cause of an error, and leaves out the advice', async () => {
  const text = await bundle({ contents: "export { createCollection } from 'themebind'" }, { minify: true })
  const { createCollection } = await importText(text)
  expect(() => createCollection({ items: [{}] })).toThrow(/^An item of a collection has no id$/)
  expect(text).not.toContain('pass `key`')
})

// Every export is for ever: this list may grow, and may never shrink.
test.each([
  [
    'themebind',
    'MissingEntityError ThemeManager batch bind bindAndFire cookieStorage createCollection createEmitter createPersistedStore createQueue createStore createViewModel deepEqual defineTokens derive effect fromEvents fromExternal fromObservable shallowEqual toObservable untrack webStorage',
  ],
  [
    'themebind/react',
    'Prefetched ThemeProvider ThemeScope createStoreContext useBind useDerived useEntity useIds useListener useStore useTheme useThemeScopeProps useViewModel',
  ],
  ['themebind/remote', 'createRemoteCollection createRemoteViewModel'],
  ['themebind/overrides', 'allowOverrides contrast palette'],
  ['themebind/server', 'htmlAttributes readThemeCookies scriptHash'],
  ['themebind/next', 'NextThemesProvider ThemeProvider'],
  ['themebind/next-themes', 'ThemeBridge ThemeProvider useTheme'],
  ['themebind/worker', 'connectStore exposeStore'],
  [
    'themebind/testing',
    'failOnLeakedSubscriptions isolateTests renderWithTheme resetSystemPreference setSystemPreference trackSubscriptions',
  ],
  ['themebind/storybook', 'isolateStories themePreview'],
  ['themebind/devtools', 'explainTheme inspect'],
  ['themebind/vite', 'themebind'],
  ['themebind/import', 'auditContrast importTheme'],
])('%s has its exports, and needs no DOM to be imported', async (entry, names) => {
  expect(Object.keys(await import(entry)).toSorted()).toEqual(names.split(' '))
})
