import { act } from '@testing-library/react'
import { toSubscription, type Subscription } from '../../graph/index.js'
import { checkAmong } from '../../theme/axes.js'
import { recheckPage } from '../../theme/environment.js'
import { evaluate, mentions, type Features } from './media.js'

/** What the system asks for. */
export interface SystemPreference {
  colorScheme?: 'light' | 'dark'
  contrast?: 'no-preference' | 'more' | 'less' | 'custom'
  reducedMotion?: 'no-preference' | 'reduce'
  reducedTransparency?: 'no-preference' | 'reduce'
  forcedColors?: 'none' | 'active'
}

/** The media feature of each option, and its values, the default first. */
const OPTIONS: Record<string, [feature: string, values: string[]]> = {
  colorScheme: ['prefers-color-scheme', ['light', 'dark']],
  contrast: ['prefers-contrast', ['no-preference', 'more', 'less', 'custom']],
  reducedMotion: ['prefers-reduced-motion', ['no-preference', 'reduce']],
  reducedTransparency: ['prefers-reduced-transparency', ['no-preference', 'reduce']],
  forcedColors: ['forced-colors', ['none', 'active']],
}

/** The preferences in force, oldest first. */
const settings = new Set<Features>()
const lists = new Map<string, FakeList>()
/** The `matchMedia` that ours stands in front of: a browser's, a test's own mock, or none. */
let original: { descriptor: PropertyDescriptor | undefined; matchMedia: typeof window.matchMedia | undefined }

function currentFeatures(): Features {
  const defaults = Object.fromEntries(Object.values(OPTIONS).map(([feature, [first]]) => [feature, first]))
  return Object.assign(defaults, ...settings) as Features
}

type FakeList = EventTarget & { matches: boolean; media: string; onchange: ((event: Event) => void) | null }

/** A mock that has been reset returns nothing. */
const askOriginal = (media: string) => original.matchMedia?.call(window, media) as MediaQueryList | undefined

const answer = (media: string) => evaluate(media, currentFeatures(), term => !!askOriginal(term)?.matches)

function matchMedia(media: string): FakeList | MediaQueryList {
  const theirs = !mentions(media, currentFeatures()) && askOriginal(media)
  if (theirs) return theirs
  let list = lists.get(media)
  if (!list) {
    const target = new window.EventTarget()
    const created = Object.assign(target, {
      media,
      matches: false,
      onchange: null as FakeList['onchange'],
      addListener: (listener: EventListener) => target.addEventListener('change', listener),
      removeListener: (listener: EventListener) => target.removeEventListener('change', listener),
    })
    target.addEventListener('change', event => created.onchange?.(event))
    lists.set(media, (list = created))
  }
  list.matches = answer(media)
  return list
}

const isInstalled = () => (window.matchMedia as unknown) === matchMedia

function install() {
  if (isInstalled()) return
  const descriptor = Object.getOwnPropertyDescriptor(window, 'matchMedia')
  // oxlint-disable-next-line typescript/unbound-method -- it is called on `window`
  original = { descriptor, matchMedia: window.matchMedia }
  // Jest's usual mock can be written, but not configured.
  const ours = { value: matchMedia, writable: true, configurable: descriptor?.configurable ?? true }
  if (!Reflect.defineProperty(window, 'matchMedia', ours))
    throw Error('setSystemPreference cannot replace window.matchMedia. Define its mock with `writable: true`.')
}

function uninstall() {
  if (!isInstalled()) return
  if (original.descriptor) Object.defineProperty(window, 'matchMedia', original.descriptor)
  else Reflect.deleteProperty(window, 'matchMedia')
}

function announce() {
  // All lists change before any listener runs, as in a browser.
  const changed = [...lists.values()].filter(list => list.matches !== answer(list.media))
  for (const list of changed) list.matches = !list.matches
  act(() => {
    for (const list of changed)
      list.dispatchEvent(Object.assign(new window.Event('change'), { media: list.media, matches: list.matches }))
    recheckPage()
  })
}

/**
 * Makes `matchMedia` answer as a system with this preference would, and tells mounted components.
 *
 * @remarks
 * Calls add up. Ending the Subscription undoes this call, and ending the last puts `matchMedia` back.
 *
 * A query for anything else, such as a width, goes to your own mock of `matchMedia`, and without one does not match.
 */
export function setSystemPreference(preference: SystemPreference): Subscription {
  const setting: Record<string, string> = {}
  for (const [name, value] of Object.entries(preference)) {
    checkAmong('system preference', name, Object.keys(OPTIONS))
    if (value === undefined) continue
    const [feature, values] = OPTIONS[name]!
    checkAmong(name, value, values)
    setting[feature] = value as string
  }
  install()
  settings.add(setting)
  announce()
  return toSubscription(() => undo([setting]))
}

/** Undoes every `setSystemPreference`, and puts `matchMedia` back. */
export function resetSystemPreference(): void {
  undo([...settings])
}

function undo(ended: Features[]) {
  if (!ended.filter(setting => settings.delete(setting)).length) return
  if (!settings.size) uninstall()
  announce()
}
