import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { App, createThemes, Page } from './page.js'
import { playCrowd, playNeighbours } from './scopes.js'
import { playTyped } from './typed.js'

const config = JSON.parse(new URLSearchParams(location.search).get('config'))
if (config) {
  const themes = createThemes(config)
  const app = tenant =>
    config.clientOnly ? <App themes={themes} tenant={tenant} /> : <Page themes={themes} config={{ tenant }} />
  const root = config.clientOnly
    ? createRoot(document.querySelector('#root'))
    : hydrateRoot(document, app(config.tenant))
  if (config.clientOnly) root.render(app(config.tenant))
  window.give = tenant => flushSync(() => root.render(app(tenant)))
} else Object.assign(window, { playTyped, playNeighbours, playCrowd, hydrated: true })
