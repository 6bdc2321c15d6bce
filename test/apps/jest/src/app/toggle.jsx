'use client'
import { useTheme } from 'themebind/react'
import { themes } from './themes'

export function Toggle() {
  const next = useTheme(themes).resolved.theme === 'dark' ? 'light' : 'dark'
  return <button onClick={() => themes.apply({ theme: next })}>Switch to {next}</button>
}
