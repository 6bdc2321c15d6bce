import { useContext, useMemo, useState, useSyncExternalStore } from 'react'
import { subscribeToNothing } from '../../react/inline-script.js'
import type { ColorScheme } from '../../theme/types.js'
import { Context } from './provider.js'
import type { UseThemeProps } from './types.js'

const OUTSIDE: UseThemeProps = { themes: [], setTheme() {} }

/** The theme and its setter. Outside a provider it has no themes, and its setter does nothing. */
export function useTheme(): UseThemeProps {
  const provided = useContext(Context)
  const subscribe = provided?.store.subscribe ?? subscribeToNothing
  // The system's value stands still for a component that neither shows it nor has read `systemTheme`.
  const [system] = useState<{ wanted?: boolean; value?: ColorScheme }>({})
  const version = useSyncExternalStore(
    subscribe,
    () => {
      if (!provided) return undefined
      const theme = provided.store.theme(provided.rules)
      if (theme === 'system' || system.wanted || !system.value) system.value = provided.store.system()
      return `${system.value} ${theme}`
    },
    () => undefined,
  )
  return useMemo(() => {
    if (!provided) return OUTSIDE
    const { store, rules, fields } = provided
    const theme = version && store.theme(rules)
    const systemTheme = () => (version && rules.enableSystem ? store.system() : undefined)
    const { themes, forcedTheme, setTheme } = fields
    const resolvedTheme = theme === 'system' ? store.system() : theme
    // A getter would do too, but makes each of these objects many times slower to create.
    return new Proxy<UseThemeProps>(
      { theme, setTheme, forcedTheme, resolvedTheme, themes, systemTheme: systemTheme() },
      {
        get(target, name: keyof UseThemeProps) {
          if (name !== 'systemTheme') return target[name]
          system.wanted = true
          return systemTheme()
        },
      },
    )
  }, [provided, version, system])
}
