import { switches, Toggle } from '@acme/ui'
import { createRoot } from 'react-dom/client'
import { derive } from 'themebind'
import { ThemeProvider, useStore, useTheme } from 'themebind/react'
import { themes } from './themes.js'

const doubled = derive(() => switches.getSnapshot() * 2)

function Summary() {
  const page: string = useTheme(themes, ({ tokens }) => tokens.page)
  return <output>{`${page} ${useStore(doubled)}`}</output>
}

createRoot(document.getElementById('root')!).render(
  <ThemeProvider manager={themes}>
    <Toggle />
    <Summary />
  </ThemeProvider>,
)
