'use client'

import { useTheme } from 'themebind/next-themes'
import { Button } from '@/components/ui/button'

export function ModeToggle() {
  const { resolvedTheme, setTheme } = useTheme()
  return (
    <Button id="toggle" disabled={!resolvedTheme} onClick={() => setTheme(resolvedTheme === 'dark' ? 'light' : 'dark')}>
      Switch theme
    </Button>
  )
}
