import type { Choice } from '../../theme/types.js'
import { emit, urlParameter, type GlobalsReport } from './channel.js'
import { filterChoice, isEmpty } from './globals.js'

/** Tells Storybook what a visitor has picked inside a story. */
export interface Toolbar {
  /** `last` is Storybook's latest report. Composed stories have none. */
  show(choice: Choice, last: GlobalsReport | undefined): void
  /** Sends the picks that were put off, but for the axes that have been chosen anew. */
  catchUp(outdated?: Choice): void
}

/** A frame that is opened alone has no toolbar to keep its globals in the URL. */
function writeToUrl(choice: Choice) {
  const url = new URL(location.href)
  const others = (urlParameter('globals') ?? '').split(';').filter(pair => pair && !(pair.split(':')[0]! in choice))
  url.searchParams.set('globals', [...others, ...Object.entries(choice).map(pair => pair.join(':'))].join(';'))
  history.replaceState(history.state, '', url)
}

export function createToolbar(): Toolbar {
  let putOff: Choice = {}
  return {
    show(choice, last) {
      if (last && window.parent === window) writeToUrl(choice)
      if (!last || urlParameter('viewMode') !== 'docs') return emit('updateGlobals', { globals: choice })
      // An update would mount a Docs page's stories anew. So for now the toolbar only hears that there was one.
      putOff = { ...putOff, ...choice }
      const globals = { ...last.globals, ...putOff }
      emit('globalsUpdated', { ...last, globals, userGlobals: globals })
    },
    catchUp(outdated = {}) {
      const globals = filterChoice(putOff, axis => !(axis in outdated))
      putOff = {}
      if (!isEmpty(globals)) emit('updateGlobals', { globals })
    },
  }
}
