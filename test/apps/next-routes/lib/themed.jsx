'use client'

import { ThemeProvider } from 'themebind/next'
import { adminThemes, themes } from './themes.js'

export function Themed(props) {
  return <ThemeProvider manager={themes} {...props} />
}

export function AdminThemed(props) {
  return <ThemeProvider manager={adminThemes} {...props} />
}
