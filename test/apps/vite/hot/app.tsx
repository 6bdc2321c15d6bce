import { ThemeProvider } from 'themebind/react'
import { themes } from '../src/themes.js'
import { CartProvider } from './cart.js'
import { count } from './count.js'
import './log.js'
import { sizes } from './sizes.js'
import { Total } from './total.js'

export function App() {
  return (
    <ThemeProvider manager={themes} stylesheet={false}>
      <ThemeProvider manager={sizes} stylesheet={import.meta.env.DEV}>
        <button id="count" onClick={() => count.update(value => value + 1)}>
          Count
        </button>
        <CartProvider>
          <Total />
        </CartProvider>
      </ThemeProvider>
    </ThemeProvider>
  )
}
