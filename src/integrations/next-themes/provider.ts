import { createElement, Fragment, useContext, useMemo, useState, type ComponentType, type ReactElement } from 'react'
import { useInlineScript, type ScriptProps } from '../../react/inline-script.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { createReader } from './reader.js'
import { toRules, writeScript } from './rules.js'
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

function OutermostProvider(props: ThemeProviderProps & { Script: ComponentType<ScriptTagProps> }) {
  const { disableTransitionOnChange: mute, nonce, scriptProps, children, Script } = props
  const [sourceFor] = useState(createThemeStore)
  const rules = toRules(props)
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

/**
 * Keeps `<html>` in step with the stored theme, from first paint. One inside another, or in a bridge, does nothing.
 *
 * @remarks
 * As in next-themes 0.4.6, any theme name is accepted, `resolvedTheme` ignores `forcedTheme`, a theme missing from
 * `value` removes the attribute, updaters run at once, each fresh mount reads storage again, and the hook works outside
 * a provider. So a stored `banana` is a theme here, which a `ThemeManager` would ignore.
 *
 * It works under `require-trusted-types-for 'script'`, and needs no policy.
 *
 * The tests run both libraries through random props, stored values and actions, and through these differences:
 *
 * | Situation | next-themes | The drop-in |
 * | --- | --- | --- |
 * | With classes, storage holds an unlisted name with a space, such as `[object Object]` | Throws; a blank page | The default theme |
 * | Storage is blocked | No theme at first paint | The default theme; switching works in memory |
 * | `value` maps a theme to other text, or leaves it out | First paint ignores that | The same before and after hydration |
 * | `value` gives two classes | Throws | Both are set |
 * | A name holds `</script>` | It ends the script | It stays text |
 * | The bundler keeps function names | The script can fail | It is a constant string |
 * | The provider mounts on the client | React warns of a script tag | No warning |
 * | A component prints the theme during hydration | A mismatch | `theme`, `resolvedTheme` and `systemTheme` are undefined, as on the server, and then update |
 * | A hidden `<Activity>` is shown after a change | The old theme | The current theme |
 * | Something strips `<html>`, as a locale switch does | The theme is lost | It is restored before paint, unless a toggle has changed the entry too |
 * | Two tabs switch at once | They can stay apart | Both show what is stored |
 * | Another tab removes the entry | Writes the default back | Writes nothing |
 * | A page returns from the back/forward cache | The old theme | The current theme |
 * | The system changes while the user has chosen a theme | Every consumer renders | Only those that read `systemTheme` |
 * | The system changes while `system` is forced | Nothing happens | The page follows |
 * | Two functional updates in one event | The first is lost | Both apply |
 * | With classes, the user leaves an unlisted theme | Its class stays | Its class is removed |
 * | `value` or another prop changes while mounted | Ignored | It takes effect |
 * | There is no `matchMedia`, as in jsdom | Throws | The system counts as light |
 */
export function ThemeProvider(props: ThemeProviderProps): ReactElement {
  return useProvider(props, InlineScript)
}
