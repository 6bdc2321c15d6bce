// What a CommonJS file made is good in a module.
import { useStore, useTheme } from 'themebind/react'
import { count, themes } from './themes.cjs'

export const useMode = (): 'light' | 'dark' => useTheme(themes).resolved.mode
export const useCount = (): number => useStore(count)
