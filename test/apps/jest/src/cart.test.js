import { appendFileSync } from 'node:fs'
import { createCollection, createPersistedStore, createStore } from 'themebind'
import { createRemoteCollection } from 'themebind/remote'
import { themes } from './app/themes'

const count = createStore(0)
const lines = createCollection({ items: [{ id: 'tea' }] })
const coupon = createPersistedStore('coupon', '', { parse: String })
const products = createRemoteCollection({ items: [{ id: 'tea', price: 4 }] })

const cart = () => ({
  count: count.getSnapshot(),
  lines: lines.ids.getSnapshot(),
  coupon: coupon.getSnapshot(),
  price: products.get('tea').price,
  theme: themes.getSnapshot().preference.theme,
})
const fresh = { count: 0, lines: ['tea'], coupon: '', price: 4, theme: 'system' }

test.each([
  ['a line is removed', () => [count.set(1), lines.remove('tea')], { count: 1, lines: [] }],
  ['a coupon is stored', () => coupon.set('SPRING'), { coupon: 'SPRING' }],
  ['a price is on its way', () => products.edit('tea', { price: 5 }, () => new Promise(() => {})), { price: 5 }],
  ['a theme is chosen', () => themes.apply({ theme: 'dark' }), { theme: 'dark' }],
])('%s', (name, change, changed) => {
  appendFileSync('order.log', `${name}\n`)
  expect([cart(), localStorage.length]).toEqual([fresh, 0])
  change()
  expect(cart()).toEqual({ ...fresh, ...changed })
})
