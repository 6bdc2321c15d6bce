import { announceWrite, watchEntries } from '../../storage/watch.js'
import { guard, muteTransitions } from '../../theme/document.js'
import { DARK_QUERY, matches, watchMedia } from '../../theme/environment.js'
import { createEntry } from './entry.js'
import { isSameChoice, type ThemeSource } from './reader.js'
import { chooseTheme, showTheme, type Rules } from './rules.js'
import type { UseThemeProps } from './types.js'

/** A provider's theme under one set of its props. */
export interface ProviderSource extends ThemeSource {
  /** Keeps `<html>` and the listeners in step until the returned function is called. */
  attach(mute: boolean | undefined, nonce: string | undefined): () => void
}

const system = () => (matches(DARK_QUERY) ? 'dark' : 'light')

/** The state of one mounted provider, which outlasts a change of its props. */
export function createThemeStore(): (rules: Rules) => ProviderSource {
  const storage = createEntry()
  const listeners = new Set<() => void>()
  let shown: string | undefined
  let text: string | undefined

  function subscribe(listener: () => void) {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }

  return rules => {
    const { key, themes, forcedTheme, enableSystem } = rules
    const stored = () => chooseTheme(rules, storage.read(key))
    const pending: UseThemeProps = {
      theme: undefined,
      setTheme(change) {
        storage.write(key, typeof change === 'function' ? change(getSnapshot().theme!) : change)
        announceWrite([key])
      },
      forcedTheme,
      resolvedTheme: undefined,
      themes: enableSystem ? [...themes, 'system'] : themes,
      systemTheme: undefined,
    }
    let current = pending
    let attached = false

    function update(theme: string) {
      const resolvedTheme = theme === 'system' ? system() : theme
      const next = { ...pending, theme, resolvedTheme, systemTheme: enableSystem ? system() : undefined } as const
      if (!isSameChoice(next, current) || next.systemTheme !== current.systemTheme) current = next
      return current
    }

    // While attached, events keep it up to date. That saves each of thousands of components asking the browser.
    const getSnapshot = () => (attached ? current : update(stored()))

    return {
      subscribe,
      getSnapshot,
      getServerSnapshot: () => pending,
      attach(mute, nonce) {
        const root = document.documentElement
        function show(theme: string) {
          update(theme)
          const wanted = forcedTheme || theme
          const next = enableSystem && wanted === 'system' ? system() : wanted
          if (mute && shown !== next) muteTransitions(root, document, nonce)
          shown = next
          text = showTheme(rules, next, text)
          const wrote = observer.takeRecords().length > 0
          for (const listener of listeners) listener()
          return wrote
        }
        const showStored = () => show(stored())
        // The app may have cleared storage, which must not show at some unrelated moment.
        const showAgain = () => show(current.theme!)
        const observer = guard(root, showAgain, keepRemoved => {
          if (!keepRemoved || storage.read(key)) showStored()
        })
        const stopMedia = watchMedia([DARK_QUERY], showAgain)
        const stopStorage = watchEntries([key], showStored)
        attached = true
        showStored()
        return () => {
          attached = false
          observer.disconnect()
          stopMedia()
          stopStorage()
        }
      },
    }
  }
}
