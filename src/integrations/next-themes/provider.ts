import { createContext, createElement, Fragment, useContext, useMemo, useState, type ReactElement } from 'react'
import { useInlineScript } from '../../react/inline-script.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { writeScript, type Rules } from './rules.js'
import { createThemeStore, type ThemeStore } from './theme-store.js'
import type { ThemeProviderProps, UseThemeProps } from './types.js'

interface Provided {
  store: ThemeStore
  rules: Rules
  fields: Pick<UseThemeProps, 'themes' | 'forcedTheme' | 'setTheme'>
}

export const Context = /* @__PURE__ */ createContext<Provided | undefined>(undefined)

/** Rendered before the provider's children, so its layout effect runs before theirs. */
function Attach({ store, rules, mute, nonce }: Provided & { mute: boolean | undefined; nonce: string | undefined }) {
  useCommitEffect(() => store.attach(rules, mute, nonce), [store, rules, mute, nonce])
  return null
}

function OutermostProvider({
  storageKey: key = 'theme',
  themes = ['light', 'dark'],
  attribute = 'data-theme',
  value,
  enableSystem = true,
  defaultTheme = enableSystem ? 'system' : 'light',
  forcedTheme,
  enableColorScheme = true,
  disableTransitionOnChange: mute,
  nonce,
  scriptProps,
  children,
}: ThemeProviderProps) {
  const [store] = useState(createThemeStore)
  const given: Rules = {
    key,
    themes,
    attributes: [attribute].flat(),
    value: value && Object.entries(value),
    defaultTheme,
    forcedTheme,
    enableSystem,
    enableColorScheme,
  }
  // The script spells out the rules, so it tells when inline arrays and objects have really changed.
  const script = writeScript(given)
  const provided = useMemo<Provided>(
    () => ({
      store,
      rules: given,
      fields: {
        forcedTheme,
        themes: enableSystem ? [...themes, 'system'] : themes,
        setTheme: change => store.setTheme(given, change),
      },
    }),
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- `script` stands for all of `given`
    [store, script],
  )
  return createElement(
    Context.Provider,
    { value: provided },
    useInlineScript(script, { ...scriptProps, nonce: nonce ?? scriptProps?.nonce }),
    createElement(Attach, { ...provided, mute, nonce }),
    children,
  )
}

/** Keeps `<html>` in step with the stored theme, from first paint. One inside another does nothing. */
export function ThemeProvider(props: ThemeProviderProps): ReactElement {
  return useContext(Context) ? createElement(Fragment, null, props.children) : createElement(OutermostProvider, props)
}
