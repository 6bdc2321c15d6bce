import { createElement, Fragment, useContext, useMemo, useState, type ComponentType, type ReactElement } from 'react'
import { useInlineScript, type ScriptProps } from '../../react/inline-script.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { createReader } from './reader.js'
import { writeScript, type Rules } from './rules.js'
import { createThemeStore, type ProviderSource } from './theme-store.js'
import type { ThemeProviderProps } from './types.js'
import { ReaderContext } from './use-theme.js'

/** The first-paint script that a provider has to put in the page. */
export interface ScriptTagProps {
  script: string
  scriptProps: ScriptProps
}

/** The script, where the provider stands. */
export function InlineScript({ script, scriptProps }: ScriptTagProps): ReactElement | null {
  return useInlineScript(script, scriptProps)
}

interface AttachProps {
  source: ProviderSource
  mute: boolean | undefined
  nonce: string | undefined
}

/** Rendered before the provider's children, so its layout effect runs before theirs. */
function Attach({ source, mute, nonce }: AttachProps) {
  useCommitEffect(() => source.attach(mute, nonce), [source, mute, nonce])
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
  Script,
}: ThemeProviderProps & { Script: ComponentType<ScriptTagProps> }) {
  const [sourceFor] = useState(createThemeStore)
  const rules: Rules = {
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
  const script = writeScript(rules)
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- `script` stands for all of `rules`
  const source = useMemo(() => sourceFor(rules), [sourceFor, script])
  return createElement(
    ReaderContext.Provider,
    { value: useMemo(() => createReader(source), [source]) },
    createElement(Script, { script, scriptProps: { ...scriptProps, nonce: nonce ?? scriptProps?.nonce } }),
    createElement(Attach, { source, mute, nonce }),
    children,
  )
}

/** All of a provider, with `Script` to put its script in the page. */
export function useProvider(props: ThemeProviderProps, Script: ComponentType<ScriptTagProps>): ReactElement {
  return useContext(ReaderContext)
    ? createElement(Fragment, null, props.children)
    : createElement(OutermostProvider, { ...props, Script })
}

/** Keeps `<html>` in step with the stored theme, from first paint. One inside another, or in a bridge, does nothing. */
export function ThemeProvider(props: ThemeProviderProps): ReactElement {
  return useProvider(props, InlineScript)
}
