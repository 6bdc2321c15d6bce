import { useTheme } from 'themebind/react'
import { themes } from './themes.js'

export function Toggle() {
  const { resolved, pending } = useTheme(themes)
  return (
    <button disabled={pending} onClick={() => themes.apply({ theme: resolved.theme === 'dark' ? 'light' : 'dark' })}>
      {resolved.theme}
    </button>
  )
}
