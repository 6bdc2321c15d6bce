import { gzipSync } from 'node:zlib'
import { format } from 'prettier'
import { cookieStorage, ThemeManager, webStorage } from 'themebind'
import { describe, expect, test } from 'vitest'
import { axes, root, runScript } from '../../support/dom.js'

const DARK = '{"forced":{"theme":"dark"}}'
const tagOf = (themes, data, more = '') => `<script data-themebind='${data}' ${more}>${themes.script}</script>`

describe('the script', () => {
  test('of the default manager is at most 450 bytes gzipped', () => {
    expect(gzipSync(new ThemeManager().script).length).toBeLessThanOrEqual(450)
  })

  test.each([
    ['classList', { axes: { mode: { ...axes.mode, attribute: 'class' } } }],
    ['theme-color', { themeColor: { dark: '#000' } }],
    ['cookie', { storage: cookieStorage() }],
    ['colorScheme', {}],
  ])('mentions %s only where the options need it', (word, options) => {
    expect(new ThemeManager(options).script).toContain(word)
    expect(new ThemeManager({ colorScheme: false }).script).not.toContain(word)
  })

  test('clears the scheme and colour that an earlier run gave, where the value has none', () => {
    const options = { axes: { paper: { values: ['plain', 'dark'] }, brand: axes.brand }, themeColor: { dark: '#000' } }
    const { script } = new ThemeManager(options)
    document.head.innerHTML = '<meta name="theme-color" content="red">'
    const shown = () => [root.style.colorScheme, document.head.firstChild.content]
    runScript({ text: script, dataset: { themebind: '{"forced":{"paper":"dark"}}' } })
    expect(shown()).toEqual(['dark', '#000'])
    runScript({ text: script })
    expect(shown()).toEqual(['', 'red'])
  })

  test('reads through a wrapper of web storage', () => {
    sessionStorage.setItem('theme', 'dark')
    runScript({ text: new ThemeManager({ storage: { ...webStorage('session'), set() {} } }).script })
    expect(root.dataset.theme).toBe('dark')
  })
})

describe('a tag in a plain page', () => {
  test('counts from when a router brings it, without running, until the router takes it away', async () => {
    const themes = new ThemeManager()
    using _attached = themes.attach()
    for (const place of [document.head, document.body]) {
      place.innerHTML = tagOf(themes, DARK)
      await Promise.resolve()
      expect(root.dataset.theme).toBe('dark')
      place.replaceChildren()
      await Promise.resolve()
      expect(root.dataset.theme).toBe('light')
    }
  })

  test("of another manager's script has no say, in script or runtime", () => {
    const [themes, other] = [new ThemeManager(), new ThemeManager({ storage: 'session' })]
    document.head.innerHTML = tagOf(other, DARK) + tagOf(themes, '{}')
    runScript(document.head.lastChild)
    expect(root.dataset.theme).toBe('light')
    using _attached = themes.attach()
    expect(root.dataset.theme).toBe('light')
  })

  test.each(['{', 'null', '5', '{"forced":"dark"}', '{"forced":null,"initial":{"theme":"dim"}}'])(
    'with the data %s changes nothing',
    data => {
      const themes = new ThemeManager()
      localStorage.setItem('theme', 'dark')
      document.head.innerHTML = tagOf(themes, data)
      runScript(document.head.firstChild)
      expect(root.dataset.theme).toBe('dark')
      using _attached = themes.attach()
      expect(root.dataset.theme).toBe('dark')
    },
  )

  test.each([
    ['a template has indented', text => `\n    ${text}\n  `],
    ['a formatter has laid out', text => format(text, { parser: 'babel' })],
  ])('whose text %s keeps its force when the manager attaches', async (_, rewrite) => {
    const themes = new ThemeManager()
    document.head.innerHTML = tagOf({ script: await rewrite(themes.script) }, DARK)
    runScript(document.head.firstChild)
    using _attached = themes.attach()
    expect(root.dataset.theme).toBe('dark')
  })

  test('counts for a later one that is indented otherwise', () => {
    const themes = new ThemeManager()
    document.head.innerHTML = tagOf({ script: `\n  ${themes.script}\n` }, DARK) + tagOf(themes, '{}')
    runScript(document.head.lastChild)
    expect(root.dataset.theme).toBe('dark')
  })

  test('that is a copy paints, and then has no say', () => {
    const themes = new ThemeManager()
    document.head.innerHTML = tagOf(themes, DARK, 'data-themebind-copy')
    runScript(document.head.firstChild)
    expect(root.dataset.theme).toBe('dark')
    using _attached = themes.attach()
    expect(root.dataset.theme).toBe('light')
  })
})
