'use client'

import { useTheme } from 'themebind/react'
import { themes } from './themes.js'

export function Toggle() {
  const { resolved, pending } = useTheme(themes)
  const toggle = () => themes.apply({ mode: resolved.mode === 'dark' ? 'light' : 'dark' })
  return <button disabled={pending} onClick={toggle}>{`${resolved.mode} ${resolved.brand}`}</button>
}
