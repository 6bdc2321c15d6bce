import { hydrateRoot } from 'react-dom/client'
import { App, createThemes } from './app.js'

const config = JSON.parse(new URLSearchParams(location.search).get('config'))
window.themes = createThemes(config)
window.errors = []
const note = error => window.errors.push(String(error))
hydrateRoot(document, <App themes={window.themes} config={config} />, {
  onRecoverableError: note,
  onUncaughtError: note,
})
