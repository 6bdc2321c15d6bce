import { hydrateRoot } from 'react-dom/client'
import * as themebind from 'themebind'
import { play } from '../../state/worker/scenarios.js'
import { createThemes, Page } from './page.js'

const config = JSON.parse(new URLSearchParams(location.search).get('config'))
const themes = createThemes(config)
Object.assign(window, { themes, themebind, playScenario: play })
hydrateRoot(document, <Page themes={themes} config={config} />)
