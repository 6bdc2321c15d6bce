import { act, render, type RenderOptions, type RenderResult } from '@testing-library/react'
import { createElement, useInsertionEffect, type ReactNode } from 'react'
import { useThemeProvider } from '../../react/theme-provider.js'
import type { ThemeTagsProps } from '../../react/theme-tags.js'
import { checkChoice } from '../../theme/axes.js'
import { stateOf, type ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, Some, ThemePreference, ThemeTokens } from '../../theme/types.js'

/** Options of `renderWithTheme`: those of Testing Library's `render`, and the theme. */
export interface RenderWithThemeOptions<A extends Axes, K extends ThemeTokens | undefined> extends Omit<
  RenderOptions,
  'queries'
> {
  manager: ThemeManager<A, K>
  /** The preference to start from. The component can still change it. */
  theme?: NoInfer<Some<ThemePreference<A>>>
}

/** Keeps the container for what the test rendered. There is no first paint, so there is no script. */
function StylesheetInHead({ manager }: ThemeTagsProps) {
  useInsertionEffect(() => {
    const style = document.head.appendChild(document.createElement('style'))
    style.textContent = manager.css
    return () => style.remove()
  }, [manager])
  return null
}

/**
 * Renders inside a `ThemeProvider`, under `theme` and with nothing left of an earlier test's choice.
 *
 * @remarks
 * It resets the manager first. The container holds only `ui`, and the stylesheet is in `<head>`. Other options go to
 * Testing Library's `render`. In a bare jsdom, the system asks for each axis's first value.
 */
export function renderWithTheme<A extends Axes, K extends ThemeTokens | undefined>(
  ui: ReactNode,
  { manager, theme = {}, wrapper, ...options }: RenderWithThemeOptions<A, K>,
): RenderResult {
  const { axes, overrides, stored } = stateOf(manager)
  checkChoice(axes, theme, 'preferences')
  act(() => {
    manager.reset()
    for (const key of overrides?.keys ?? []) stored.write(key, undefined)
  })
  const Themed = ({ children }: { children: ReactNode }) =>
    useThemeProvider(
      { manager, initial: theme, children: wrapper ? createElement(wrapper, null, children) : children },
      StylesheetInHead,
    )
  return render(ui, { ...options, wrapper: Themed })
}
