import { createRoot } from 'react-dom/client'
import { ThemeProvider, useTheme } from 'themebind/next-themes'

function Probe() {
  return <p className="probe">{useTheme().resolvedTheme}</p>
}

createRoot(document.getElementById('root')!).render(
  <ThemeProvider attribute="class" storageKey="theme-mode">
    <Probe />
  </ThemeProvider>,
)
