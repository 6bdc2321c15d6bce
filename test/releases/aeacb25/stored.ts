// Theme preferences, version 1, as this release stored them.
import '../support/page.js'
import { deepStrictEqual as same } from 'node:assert'
import { cookieStorage, ThemeManager } from 'themebind'
import { readThemeCookies } from 'themebind/server'

const axes = {
  theme: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' }, default: 'light' },
  density: { values: ['roomy', 'tight'] },
  font: { values: ['plain', 'à "l\'ancienne"; 100%'], storageKey: 'shop:font' },
} as const
const preference = { theme: 'system', density: 'tight', font: 'à "l\'ancienne"; 100%' } as const

const entries = { theme: 'system', 'theme-density': 'tight', 'shop:font': 'à "l\'ancienne"; 100%' }
for (const storage of ['local', 'session'] as const) {
  for (const [key, text] of Object.entries(entries)) window[`${storage}Storage`].setItem(key, text)
  same(new ThemeManager({ axes, storage }).getSnapshot().preference, preference)
}

const cookies = "theme=system; theme-density=tight; shop%3Afont=%C3%A0%20%22l'ancienne%22%3B%20100%25"
for (const cookie of cookies.split('; ')) document.cookie = cookie
const themes = new ThemeManager({ axes, storage: cookieStorage() })
same([themes.getSnapshot().preference, readThemeCookies(themes, cookies)], [preference, preference])
