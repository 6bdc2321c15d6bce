'use client'

import { ThemeProvider } from 'themebind/next'
import { themes } from './themes.js'

export function Themed(props) {
  return <ThemeProvider manager={themes} {...props} />
}
