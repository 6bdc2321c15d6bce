'use client'

import { useTheme as useNextTheme } from 'themebind/next-themes'
import { useTheme } from 'themebind/react'
import { themes } from './themes.js'

export function Toggle() {
  const { resolved, pending } = useTheme(themes)
  const toggle = () => themes.apply({ mode: resolved.mode === 'dark' ? 'light' : 'dark' })
  return <button disabled={pending} onClick={toggle}>{`${resolved.mode} ${resolved.brand}`}</button>
}

export function DropInToggle() {
  const { resolvedTheme, setTheme } = useNextTheme()
  return (
    <button disabled={!resolvedTheme} onClick={() => setTheme('light')}>
      {resolvedTheme}
    </button>
  )
}
