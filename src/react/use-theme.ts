import { useMemo } from 'react'
import type { Readable } from '../graph/index.js'
import type { ThemeProps } from '../theme/props.js'
import type { Snapshot } from '../theme/snapshot.js'
import { stateOf, type ThemeManager } from '../theme/theme-manager.js'
import type { Axes, ThemeSnapshot, ThemeTokens } from '../theme/types.js'
import { showInDevTools } from './debug-value.js'
import { scopeProps, useFrame } from './theme-context.js'
import { useStore } from './use-store.js'

declare const process: { env: { NODE_ENV?: string } }

/**
 * The theme as the provider and the nearest scope see it, or a selection from it. It needs neither.
 *
 * @remarks
 * A component renders again when its selection is no longer shallow-equal, or when a provider or scope around it gets
 * other theme props. One that only calls `apply`, or uses the manager's `vars`, needs no hook.
 */
export function useTheme<A extends Axes, K extends ThemeTokens | undefined, S = ThemeSnapshot<A, K>>(
  manager: ThemeManager<A, K>,
  selector?: (snapshot: ThemeSnapshot<A, K>) => S,
): S {
  const state = stateOf(manager)
  const frame = useFrame(state)
  // Outside providers and scopes the theme is the manager's, whose subclass may have replaced how that is read.
  const own = manager as unknown as Readable<Snapshot>
  const replaced = !frame.around[0] && !frame.scope && own.getSnapshot !== state.page.getSnapshot
  const theme = useStore(replaced ? own : frame, selector as (snapshot: Snapshot) => S)
  try {
    if (process.env.NODE_ENV !== 'production') showInDevTools(theme)
  } catch {}
  return theme
}

/**
 * Props that carry all the scopes around a component to another place in the DOM. Spread them on a portal's root.
 *
 * @remarks
 * With an axis that uses classes they include `className`: merge that with your own. A scope's overrides are in a
 * stylesheet beside it, which does not reach a shadow root or an iframe. Repeat the `ThemeScope` inside such a portal.
 */
export function useThemeScopeProps<A extends Axes, K extends ThemeTokens | undefined>(
  manager: ThemeManager<A, K>,
): ThemeProps {
  const state = stateOf(manager)
  const { scope } = useFrame(state)
  const props = useMemo(() => scopeProps(state, scope ?? {}), [state, scope])
  try {
    if (process.env.NODE_ENV !== 'production') showInDevTools(props)
  } catch {}
  return props
}
