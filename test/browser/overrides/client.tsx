import { hydrateRoot } from 'react-dom/client'
import { createThemes, Page } from './page.js'
import { playOverrides } from './random.js'

const config = JSON.parse(new URLSearchParams(location.search).get('config'))
if (config) {
  window.themes = createThemes(config)
  hydrateRoot(document, <Page themes={window.themes} config={config} />)
} else Object.assign(window, { playOverrides, hydrated: true })
