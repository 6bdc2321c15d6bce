import type { SetStateAction } from 'react'
import { guard, muteTransitions } from '../../theme/document.js'
import { DARK_QUERY, matches, watchMedia } from '../../theme/environment.js'
import { withMemory } from '../../storage/memory.js'
import { webStorage } from '../../storage/storage.js'
import { announceWrite, watchStorage } from '../../storage/watch.js'
import type { ColorScheme } from '../../theme/types.js'
import { chooseTheme, showTheme, type Rules } from './rules.js'

/** The state of one mounted provider. */
export interface ThemeStore {
  theme(rules: Rules): string
  system(): ColorScheme
  setTheme(rules: Rules, change: SetStateAction<string>): void
  subscribe: (listener: () => void) => () => void
  /** Keeps `<html>` and the listeners in step until the returned function is called. */
  attach(rules: Rules, mute: boolean | undefined, nonce: string | undefined): () => void
}

export function createThemeStore(): ThemeStore {
  const storage = withMemory(webStorage('local'))
  const listeners = new Set<() => void>()
  /** While attached, what the last event found. It saves each of thousands of components asking the browser. */
  let seen: { rules: Rules; theme: string; system: ColorScheme } | undefined
  let shown: string | undefined
  let text: string | undefined

  const theme = (rules: Rules) => (seen?.rules === rules ? seen.theme : chooseTheme(rules, storage.read(rules.key)))
  const system = () => seen?.system ?? (matches(DARK_QUERY) ? 'dark' : 'light')

  return {
    theme,
    system,
    setTheme(rules, change) {
      storage.write(rules.key, typeof change === 'function' ? change(theme(rules)) : change)
      announceWrite([rules.key])
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    attach(rules, mute, nonce) {
      const root = document.documentElement
      function refresh() {
        seen = undefined
        seen = { rules, theme: theme(rules), system: system() }
        const wanted = rules.forcedTheme || seen.theme
        const next = rules.enableSystem && wanted === 'system' ? seen.system : wanted
        if (mute && shown !== next) muteTransitions(root, nonce)
        shown = next
        text = showTheme(rules, next, text)
        observer.takeRecords()
        for (const listener of listeners) listener()
      }
      const observer = guard(root, rules.attributes, refresh)
      const stopMedia = watchMedia([DARK_QUERY], refresh)
      const stopStorage = watchStorage(undefined, [rules.key], refresh)
      refresh()
      return () => {
        seen = undefined
        observer.disconnect()
        stopMedia()
        stopStorage()
      }
    },
  }
}
