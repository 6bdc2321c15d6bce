import { act } from '@testing-library/react'
import { toSubscription, type Subscription } from '../../graph/index.js'
import { checkAmong } from '../../theme/axes.js'
import { recheckPage } from '../../theme/environment.js'
import { evaluate, type Features } from './media.js'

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
let original: PropertyDescriptor | undefined

function currentFeatures(): Features {
  const defaults = Object.fromEntries(Object.values(OPTIONS).map(([feature, [first]]) => [feature, first]))
  return Object.assign(defaults, ...settings) as Features
}

type FakeList = EventTarget & { matches: boolean; media: string; onchange: ((event: Event) => void) | null }

function matchMedia(media: string): FakeList {
  let list = lists.get(media)
  if (!list) {
    const target = new window.EventTarget()
    const created = Object.assign(target, {
      media,
      matches: evaluate(media, currentFeatures()),
      onchange: null as FakeList['onchange'],
      addListener: (listener: EventListener) => target.addEventListener('change', listener),
      removeListener: (listener: EventListener) => target.removeEventListener('change', listener),
    })
    target.addEventListener('change', event => created.onchange?.(event))
    lists.set(media, (list = created))
  }
  return list
}

function announce() {
  const features = currentFeatures()
  // All lists change before any listener runs, as in a browser.
  const changed = [...lists.values()].filter(list => list.matches !== evaluate(list.media, features))
  for (const list of changed) list.matches = !list.matches
  act(() => {
    for (const list of changed)
      list.dispatchEvent(Object.assign(new window.Event('change'), { media: list.media, matches: list.matches }))
    recheckPage()
  })
}

/**
 * Makes `matchMedia` answer as a system with this preference would, and tells mounted components.
 * Calls add up. Ending the Subscription undoes this call, and ending the last puts `matchMedia` back.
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
  if (!settings.size) original = Object.getOwnPropertyDescriptor(window, 'matchMedia')
  Object.defineProperty(window, 'matchMedia', { value: matchMedia, configurable: true, writable: true })
  settings.add(setting)
  announce()
  return toSubscription(() => undo([setting]))
}

/** Undoes every `setSystemPreference`. */
export function resetSystemPreference(): void {
  undo([...settings])
}

function undo(ended: Features[]) {
  if (!ended.filter(setting => settings.delete(setting)).length) return
  if (!settings.size) {
    if (original) Object.defineProperty(window, 'matchMedia', original)
    else Reflect.deleteProperty(window, 'matchMedia')
  }
  announce()
}
