import { createStore } from 'themebind'
import { createStoreContext } from 'themebind/react'

export const [CartProvider, useCart] = createStoreContext(() => createStore(10), {
  onMount() {
    document.body.classList.add('cart-10')
    return () => document.body.classList.remove('cart-10')
  },
})

// With a component in it, the file's exports are handed to Fast Refresh, as every file's are in Next.js.
export function Empty() {
  return <p>Nothing yet</p>
}
