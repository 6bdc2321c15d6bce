// Overrides and persisted stores, each version 1, as this release stored them.
import '../support/page.js'
import { deepStrictEqual as same } from 'node:assert'
import { cookieStorage, createPersistedStore, defineTokens, ThemeManager, webStorage } from 'themebind'
import { allowOverrides } from 'themebind/overrides'

const overrides = { all: { 'font.size': 18 }, light: { primary: '#1d4ed8' }, dark: { primary: 'rgb(116 192 252)' } }
const draft = { text: 'a; "b" é', tags: [1, null], state: { version: 2 } }
const entries = {
  'themebind-overrides':
    '{"version":1,"all":{"font.size":18},"light":{"primary":"#1d4ed8"},"dark":{"primary":"rgb(116 192 252)"}}',
  'mail:draft': '{"text":"a; \\"b\\" é","tags":[1,null],"state":{"version":2}}',
}
for (const [key, text] of Object.entries(entries)) {
  localStorage.setItem(key, text)
  sessionStorage.setItem(key, text)
  document.cookie = `${encodeURIComponent(key)}=${encodeURIComponent(text)}`
}

const tokens = allowOverrides(defineTokens({ primary: '#000', font: { size: '16px' } }), {
  primary: 'color',
  'font.size': { min: 12, max: 24, unit: 'px' },
})
for (const storage of ['local', webStorage('session'), cookieStorage()] as const) {
  const themes = new ThemeManager({ tokens, storage })
  same([themes.overrides.getSnapshot(), themes.getSnapshot().tokens.font.size], [overrides, '18px'])
  same(createPersistedStore<unknown>('mail:draft', null, { parse: json => json, storage }).getSnapshot(), draft)
}
