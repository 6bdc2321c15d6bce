import { useStore } from 'themebind/react'
import { useCart } from './cart.js'

export function Total() {
  const cart = useCart()
  return (
    <button id="total" onClick={() => cart.update(total => total + 1)}>
      Total {useStore(cart)}
    </button>
  )
}
