import { hold, type Readable } from '../../graph/index.js'
import { stateOf } from '../../theme/theme-manager.js'
import type { Choice } from '../../theme/types.js'
import { keepEntries } from '../isolation/entries.js'
import { emit, listen, type GlobalsReport } from './channel.js'
import { keepDocsReadable, type AnyManager } from './docs-colors.js'
import { createFrameTheme } from './frame-theme.js'
import { choiceFrom, filterChoice, isEmpty } from './globals.js'
import { watchPicks } from './picks.js'
import { watchPlays, type Plays } from './plays.js'
import { createToolbar } from './toolbar.js'

/** Connects the theme of a frame to Storybook. */
export interface Frame {
  /** Whether Storybook reports the globals itself. To a composed story it does not. */
  isReported: () => boolean
  /** Themes the frame until the result is called. Once Storybook has reported, it is themed for good. */
  retain: () => () => void
  follow(toolbar: Choice, pins: Choice): void
}

/** A frame as the frames inside it see it, and the one that replaces it after an edit of the preview. */
interface Offer {
  visitor: Readable<Choice>
  choose(choice: Choice): void
  close(): void
}

const OFFERS = /* @__PURE__ */ Symbol.for('themebind.storybook')
type Offering = { [OFFERS]?: Map<string, Offer> }

/** A story with `inline: false` has a frame of its own inside the Docs page, which the toolbar does not reach. */
function findHost(name: string): Offer | undefined {
  try {
    return window.parent === window ? undefined : (window.parent as Offering)[OFFERS]?.get(name)
  } catch {
    // The page round it has another origin.
  }
}

export function createFrame(manager: AnyManager): Frame {
  const state = stateOf(manager)
  const { axes } = state
  const name = axes.map(axis => axis.key).join()
  const host = findHost(name)
  const toolbar = createToolbar()
  const store = watchPicks(state, takePick)
  const theme = createFrameTheme(state, choice => {
    store(choice)
    keep(choice)
  })
  let report: GlobalsReport | undefined
  /** The toolbar's values when Storybook last gave them. Only a change counts, since a pick may be ahead of them. */
  let given: Choice = {}
  let plays: Plays | undefined
  let users = 0
  let ends: (() => void)[] = []

  /** The visitor's theme outlasts `isolateStories`. That of a composed story belongs to its test. */
  function keep(choice: Choice) {
    if (report) keepEntries(axes.filter(axis => axis.name in choice).map(axis => axis.key))
  }

  function takePick(choice: Choice) {
    if (!plays) return
    const isPlaying = plays.isPlaying()
    const passing = filterChoice(choice, axis => isPlaying || theme.isPinned(axis))
    const lasting = filterChoice(choice, axis => !(axis in passing))
    hold(() => {
      theme.pass(passing)
      theme.choose(lasting, true)
    })
    keep(lasting)
    if (isEmpty(lasting)) return
    if (host) host.choose(lasting)
    else toolbar.show(lasting, report)
  }

  function follow(values: Choice, pins: Choice) {
    const changed = filterChoice(values, (axis, value) => value !== given[axis])
    given = values
    hold(() => {
      theme.pin(pins)
      theme.choose(host?.visitor.getSnapshot() ?? changed)
    })
  }

  function open() {
    const style = Object.assign(document.createElement('style'), { textContent: manager.css })
    document.head.append(style)
    const endStory = () => theme.endStory()
    addEventListener('pagehide', endStory)
    const { stop } = (plays = watchPlays(endStory))
    return [
      theme.open(),
      listen('updateGlobals', ({ globals }) => {
        const choice = choiceFrom(axes, globals)
        theme.choose(choice)
        toolbar.catchUp(choice)
      }),
      listen('storyChanged', () => {
        endStory()
        toolbar.catchUp()
      }),
      listen('forceRemount', endStory),
      listen('docsRendered', keepDocsReadable),
      () => {
        stop()
        style.remove()
        removeEventListener('pagehide', endStory)
        plays = undefined
        given = {}
      },
    ]
  }

  function retain() {
    if (!users++) ends = open()
    return () => {
      if (!--users) for (const end of ends) end()
    }
  }

  /** Only a real Storybook gets here. */
  function takeCharge() {
    const offers = ((window as Offering)[OFFERS] ??= new Map<string, Offer>())
    offers.get(name)?.close()
    const release = retain()
    const leaveHost = host?.visitor.subscribe(() => theme.choose(host.visitor.getSnapshot()))
    if (leaveHost) addEventListener('pagehide', leaveHost)
    offers.set(name, {
      visitor: theme.visitor,
      choose(choice) {
        theme.choose(choice)
        toolbar.show(choice, report)
      },
      close: () => [release, stopListening, leaveHost].forEach(end => end?.()),
    })
  }

  // This comes before a story's loaders, and for an MDX page that has no story too.
  const stopListening = listen('globalsUpdated', latest => {
    const { globals, userGlobals = globals, storyGlobals = {} } = latest
    if (!report) takeCharge()
    report = latest
    const values = choiceFrom(axes, userGlobals)
    follow(values, choiceFrom(axes, storyGlobals))
    // The toolbar would not find a number among its items.
    const asText = filterChoice(values, (axis, value) => value !== userGlobals[axis])
    if (!isEmpty(asText)) emit('updateGlobals', { globals: asText })
  })

  return { isReported: () => !!report, retain, follow }
}
