import type { ReactElement } from 'react'
import { createStore, type Store } from 'themebind'
import { useTheme } from 'themebind/react'
import { themes } from './themes.js'

export * from './rows.js'
export * from './themes.js'

export const switches: Store<number> = createStore(0)

export function Toggle(): ReactElement {
  const isDark = useTheme(themes, ({ resolved }) => resolved.theme === 'dark')
  function toggle() {
    themes.apply({ theme: isDark ? 'light' : 'dark' })
    switches.update(count => count + 1)
  }
  return <button onClick={toggle}>{isDark ? 'Dark' : 'Light'}</button>
}
