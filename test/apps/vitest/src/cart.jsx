import { createCollection, createPersistedStore, createStore, ThemeManager } from 'themebind'
import { useEntity, useIds, useStore, useTheme } from 'themebind/react'
import { createRemoteCollection } from 'themebind/remote'

export const themes = new ThemeManager()
export const count = createStore(0)
export const lines = createCollection({ items: [{ id: 'tea' }] })
export const coupon = createPersistedStore('coupon', '', { parse: String })
export const products = createRemoteCollection({ items: [{ id: 'tea', price: 4 }] })

export function Cart() {
  const facts = [
    useStore(count),
    useIds(lines).join('+'),
    useStore(coupon) || 'no coupon',
    useEntity(products, 'tea').data.price,
    useTheme(themes).preference.theme,
  ]
  return <output>{facts.join(', ')}</output>
}
