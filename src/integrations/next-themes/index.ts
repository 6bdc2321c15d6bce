'use client'

export { ThemeBridge, type ThemeBridgeProps } from './bridge.js'
export { ThemeProvider } from './provider.js'
export type { Attribute, ThemeProviderProps, UseThemeProps } from './types.js'
export { useTheme } from './use-theme.js'
