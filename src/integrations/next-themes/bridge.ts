import { createElement, useMemo, type ReactElement, type ReactNode } from 'react'
import { inputsIn, useFrame, type Frame } from '../../react/theme-context.js'
import { shallowEqual } from '../../state/shallow-equal.js'
import { decide, type Inputs } from '../../theme/precedence.js'
import { stateOf, type ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, ThemeTokens } from '../../theme/types.js'
import { createReader, type ThemeSource } from './reader.js'
import type { UseThemeProps } from './types.js'
import { ReaderContext } from './use-theme.js'

/** Props of `ThemeBridge`. */
export interface ThemeBridgeProps<A extends Axes = Axes, K extends ThemeTokens | undefined = undefined> {
  manager: ThemeManager<A, K>
  children?: ReactNode
}

function createSource(frame: Frame, apply: ThemeManager<Axes, ThemeTokens | undefined>['apply']): ThemeSource {
  const { state } = frame
  const fitting = state.axes.filter(({ values }) => values.includes('light') && values.includes('dark'))
  const axis = fitting.findLast(({ schemes }) => schemes.some(Boolean)) ?? fitting.at(-1)
  if (!axis) {
    const names = state.axes.map(({ name }) => `"${name}"`).join(', ')
    throw Error(`ThemeBridge needs an axis with the values "light" and "dark". The manager's axes are ${names}`)
  }
  const { name, preferences } = axis
  const pending: UseThemeProps = {
    theme: undefined,
    setTheme: change =>
      apply(({ preference }) => {
        const theme = typeof change === 'function' ? change(preference[name]!) : change
        return preferences.includes(theme) ? { [name]: theme } : {}
      }),
    forcedTheme: undefined,
    resolvedTheme: undefined,
    themes: [...preferences],
    systemTheme: undefined,
  }
  let current = pending

  const pick = (page: Inputs) => {
    if (!page.stored) return pending
    const { preference, forced, resolved, system } = decide(axis, inputsIn(frame, page))
    const next: UseThemeProps = {
      ...pending,
      theme: preference,
      forcedTheme: forced && resolved,
      resolvedTheme: resolved,
      systemTheme: (['light', 'dark'] as const).find(scheme => scheme === system),
    }
    return shallowEqual(next, current) ? current : (current = next)
  }
  return state.select(pick, true)
}

/**
 * Has the `useTheme` of this entry point read and set a manager. A drop-in provider inside it, such as one that a
 * library renders, does nothing.
 *
 * @remarks
 * It serves the last axis that has the values `light` and `dark`, and throws if there is none. An axis with
 * `colorScheme: false` is taken only if no other fits. Under a bridge, the hook's fields are these, and the first four
 * are undefined until hydrated:
 *
 * - `theme` is the preference, which may be `system`.
 * - `resolvedTheme` is what is shown where the bridge stands. To follow a `ThemeScope`, put another bridge in it.
 * - `forcedTheme` is the same, while the axis is forced.
 * - `systemTheme` is what the system asks for, if that is `light` or `dark`.
 * - `themes` has the axis's preferences.
 * - `setTheme` applies a preference, and ignores a name that the axis lacks.
 */
export function ThemeBridge<A extends Axes, K extends ThemeTokens | undefined>({
  manager,
  children,
}: ThemeBridgeProps<A, K>): ReactElement {
  const frame = useFrame(stateOf(manager))
  const { apply } = manager as unknown as ThemeManager<Axes, ThemeTokens | undefined>
  const reader = useMemo(() => createReader(createSource(frame, apply)), [frame, apply])
  return createElement(ReaderContext.Provider, { value: reader }, children)
}
