'use client'

import { DocsLayout } from 'docs-theme'
import { ThemeBridge } from 'themebind/next-themes'
import { themes } from './themes.js'

export default function Bridged() {
  return (
    <ThemeBridge manager={themes}>
      <DocsLayout />
    </ThemeBridge>
  )
}
