import { createRoot } from 'react-dom/client'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { themes } from './themes.js'
import './own.css'

const PROBE = 'probe bg-white dark:bg-black'

function Probe() {
  return <p className={PROBE}>{useTheme(themes, theme => theme.resolved.mode)}</p>
}

function App() {
  return (
    <ThemeProvider manager={themes}>
      <button onClick={() => themes.apply({ mode: 'dark' })}>Dark</button>
      <Probe />
      <ThemeScope value={{ mode: 'dark' }} className={PROBE}>
        <Probe />
        <ThemeScope value={{ mode: 'light' }} className={PROBE}>
          <Probe />
          <ThemeScope value={{ mode: 'dark' }} className={PROBE}>
            <Probe />
          </ThemeScope>
        </ThemeScope>
      </ThemeScope>
    </ThemeProvider>
  )
}

createRoot(document.getElementById('root')!).render(<App />)
