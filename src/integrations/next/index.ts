'use client'

export { NextThemesProvider } from './next-themes-provider.js'
export { ThemeProvider } from './theme-provider.js'
