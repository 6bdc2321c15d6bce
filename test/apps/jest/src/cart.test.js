import { createCollection, createPersistedStore, createStore } from 'themebind'
import { themes } from './app/themes'

const count = createStore(0)
const lines = createCollection({ items: [{ id: 'tea' }] })
const coupon = createPersistedStore('coupon', '', { parse: String })

test.each([1, 2, 3])('shopper %i starts afresh', () => {
  expect([count.getSnapshot(), lines.ids.getSnapshot(), coupon.getSnapshot()]).toEqual([0, ['tea'], ''])
  expect(themes.getSnapshot().preference.theme).toBe('system')
  count.set(1)
  lines.remove('tea')
  coupon.set('SPRING')
  themes.apply({ theme: 'dark' })
})
