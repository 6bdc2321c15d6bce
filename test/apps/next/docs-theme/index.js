'use client'

import { ThemeProvider, useTheme } from 'next-themes'
import { createElement } from 'react'

function Switch() {
  const { resolvedTheme, setTheme } = useTheme()
  return createElement('button', { disabled: !resolvedTheme, onClick: () => setTheme('light') }, resolvedTheme)
}

export function DocsLayout() {
  return createElement(ThemeProvider, { attribute: 'class', defaultTheme: 'light' }, createElement(Switch))
}
