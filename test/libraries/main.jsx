import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { ThemeProvider, ThemeScope } from 'themebind/react'
import { themes } from './src/themes'

// One library to a page, as their global styles would meet.
const pages = {
  antd: () => import('./pages/antd'),
  emotion: () => import('./pages/emotion'),
  mantine: () => import('./pages/mantine'),
  mui: () => import('./pages/mui'),
}
const query = new URLSearchParams(location.search)
const { Provider, Button, Picker } = await pages[query.get('library')]()
const themeIn = name => (query.has(name) ? { theme: query.get(name) } : undefined)
window.themes = themes

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <ThemeProvider manager={themes} forced={themeIn('forced')} initial={themeIn('initial')}>
      <Provider>
        <main style={{ display: 'flex', gap: 16, padding: 16, alignItems: 'center' }}>
          <Button id="button">Save</Button>
          <ThemeScope value={{ theme: 'dark' }}>
            {query.get('library') === 'antd' ? (
              <Provider>
                <Button id="scoped">In a dark scope</Button>
              </Provider>
            ) : (
              <Button id="scoped">In a dark scope</Button>
            )}
          </ThemeScope>
          {Picker && <Picker />}
        </main>
      </Provider>
    </ThemeProvider>
  </StrictMode>,
)
