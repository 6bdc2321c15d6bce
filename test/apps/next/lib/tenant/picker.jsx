'use client'

import { useTheme } from 'themebind/react'
import { themes } from './themes.js'

export function Picker() {
  const pending = useTheme(themes, theme => theme.pending)
  return (
    <button disabled={pending} onClick={() => themes.overrides.reset()}>
      Reset my colours
    </button>
  )
}
