'use client'

import { ThemeProvider as Provider } from 'themebind/next'
import { ThemeBridge } from 'themebind/next-themes'
import { themes } from '@/lib/themes'

export function ThemeProvider({ children }) {
  return (
    <Provider manager={themes}>
      <ThemeBridge manager={themes}>{children}</ThemeBridge>
    </Provider>
  )
}
