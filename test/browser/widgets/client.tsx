import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { ThemeProvider } from 'themebind/react'
import { Content, createThemes, Page } from './page.js'

const config = JSON.parse(new URLSearchParams(location.search).get('config'))

/** The host and each widget, by name: its manager, the element that it themes, and its document or shadow root. */
window.parts = { host: { themes: createThemes(config), target: document.documentElement, root: document } }

window.hydrateHost = () =>
  flushSync(() => hydrateRoot(document, <Page themes={window.parts.host.themes} config={config} />))

window.addWidget = (name, options, props) => {
  const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
  const target = root.appendChild(document.createElement('div'))
  const themes = createThemes({ ...config, ...options })
  const app = createRoot(target)
  flushSync(() =>
    app.render(
      <ThemeProvider manager={themes} target={target} {...props}>
        <Content themes={themes} />
      </ThemeProvider>,
    ),
  )
  window.parts[name] = { themes, target, root, app }
}

window.hydrated = true
