import { hydrateRoot } from 'react-dom/client'
import * as themebind from 'themebind'
import { play } from '../../state/worker/scenarios.js'
import { createThemes, Page } from './page.js'

const config = JSON.parse(new URLSearchParams(location.search).get('config'))
const themes = createThemes(config)
// A browser tells the page of no rejection that comes from the test's own scripts.
const failOnSwitch = () =>
  themes.subscribe(() => {
    throw Error('listener')
  })
Object.assign(window, { themes, themebind, failOnSwitch, playScenario: play })
hydrateRoot(document, <Page themes={themes} config={config} />)
