'use client'

import { Toaster as Sonner } from 'sonner'
import { useTheme } from 'themebind/next-themes' // was 'next-themes'

export function Toaster(props) {
  const { forcedTheme, theme = 'system' } = useTheme()
  return <Sonner theme={forcedTheme ?? theme} style={{ '--normal-bg': 'var(--popover)' }} {...props} />
}
