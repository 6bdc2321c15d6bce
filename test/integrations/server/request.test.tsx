import { createHash } from 'node:crypto'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { lazy, Suspense } from 'react'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { cookieStorage, createCollection, createStore, createViewModel, ThemeManager } from 'themebind'
import { createStoreContext, ThemeProvider, useStore, useTheme, useViewModel } from 'themebind/react'
import { htmlAttributes, readThemeCookies, scriptHash } from 'themebind/server'
import { expect, test } from 'vitest'
import { nextTask } from '../../support/gc.js'

const mode = { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' }, attribute: 'class' }
const brand = { values: ['green', 'a; "b"', 'night'], colorSchemes: { night: 'dark' } }
const create = (options?) => new ThemeManager({ axes: { mode, brand }, storage: cookieStorage(), ...options })

test.each([
  ['a=1; theme-mode=system;theme-brand=a%3B%20%22b%22', { mode: 'system', brand: 'a; "b"' }],
  ['theme-mode=dark; theme-mode=light', { mode: 'dark' }],
  ['theme-mode=%E0%A4%A; theme-brand=night', { brand: 'night' }],
  ['xtheme-mode=dark; theme-brand=system; a=theme-mode=dark', {}],
  [';;=;theme-mode;"=%;__proto__=x;theme-brand=</script>', {}],
  ['', {}],
  [null, {}],
  [undefined, {}],
])('reads the Cookie header %j', (header, preference) => {
  expect(readThemeCookies(create(), header)).toStrictEqual(preference)
})

test.each([
  [{}, undefined, { 'data-brand': 'green' }],
  [{ mode: 'banana', brand: 'night' }, undefined, { 'data-brand': 'night', style: { colorScheme: 'dark' } }],
  [{ mode: 'light' }, undefined, { className: 'light', 'data-brand': 'green', style: { colorScheme: 'light' } }],
  [{ mode: 'light' }, { mode: 'dark' }, { className: 'dark', 'data-brand': 'green', style: { colorScheme: 'dark' } }],
])('gives <html> props for %j forced to %j, leaving system axes to the script', (preference, forced, props) => {
  expect(htmlAttributes(create(), preference, { forced })).toStrictEqual({ ...props, suppressHydrationWarning: true })
})

test('gives no colour scheme that is turned off, or that the system could still override', () => {
  expect(htmlAttributes(create({ colorScheme: false }), { mode: 'dark' })).not.toHaveProperty('style')
  expect(htmlAttributes(create({ axes: { brand, mode } }), { brand: 'night' })).not.toHaveProperty('style')
})

test('hashes the script that is served, whatever the request', async () => {
  const themes = create({ axes: { mode, word: { values: ['é'] } } })
  const [, served] = /<script[^>]*>(.*)<\/script>/s.exec(
    renderToString(<ThemeProvider manager={themes} forced={{ mode: 'dark' }} />),
  )
  expect(await scriptHash(themes)).toBe(`sha256-${createHash('sha256').update(served).digest('base64')}`)
})

test('two interleaved streamed requests see neither each other nor what was written at module level', async () => {
  const themes = create()
  const shared = createStore('initial')
  const [Provider, useUser] = createStoreContext(({ name }) => {
    const users = createCollection({ items: [{ id: 'me', name }] })
    return createViewModel({ select: () => users.require('me').name })
  })
  const Report = () => <p>{`${useViewModel(useUser()).data} ${useTheme(themes).resolved.mode} ${useStore(shared)}`}</p>

  function request(name, initial) {
    let finish
    const loading = new Promise(resolve => (finish = () => resolve({ default: Report })))
    const Late = lazy(() => loading)
    const app = (
      <main>
        <ThemeProvider manager={themes} initial={initial}>
          <Provider name={name}>
            <Report />
            <Suspense>
              <Late />
            </Suspense>
          </Provider>
        </ThemeProvider>
      </main>
    )
    const body = text(renderToPipeableStream(app).pipe(new PassThrough()))
    return { finish, reports: body.then(html => html.match(/(?<=<p>).*?(?=<\/p>)/g)) }
  }

  const [first, second] = [request('first', { mode: 'dark' }), request('second')]
  await nextTask()
  shared.set('leaked')
  themes.apply({ mode: 'dark' })
  using _forced = themes.force({ mode: 'dark' })
  second.finish()
  await nextTask()
  first.finish()
  expect([await first.reports, await second.reports]).toEqual([
    Array(2).fill('first dark initial'),
    Array(2).fill('second light initial'),
  ])
})
