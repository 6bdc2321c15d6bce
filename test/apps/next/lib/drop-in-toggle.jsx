'use client'

import { useTheme } from 'themebind/next-themes'

export function DropInToggle() {
  const { resolvedTheme, setTheme } = useTheme()
  return (
    <button disabled={!resolvedTheme} onClick={() => setTheme('light')}>
      {resolvedTheme}
    </button>
  )
}
