import { chooseTheme } from './actions.js'

export function Picker() {
  return (
    <form action={chooseTheme}>
      <button name="theme" value="light">
        Light
      </button>
      <button name="theme" value="dark">
        Dark
      </button>
    </form>
  )
}
