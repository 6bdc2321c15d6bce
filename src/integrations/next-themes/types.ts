import type { Dispatch, ReactNode, SetStateAction } from 'react'
import type { ScriptProps } from '../../react/inline-script.js'

/** An attribute of `<html>` that can carry the theme. */
export type Attribute = `data-${string}` | 'class'

/** What `useTheme` returns. */
export interface UseThemeProps {
  /** The provider's `themes`, and `system` if that is enabled. */
  themes: string[]
  forcedTheme?: string | undefined
  /** Chooses and stores a theme of any name. An updater runs at once. */
  setTheme: Dispatch<SetStateAction<string>>
  /** The chosen theme. Undefined on the server and during hydration. */
  theme?: string | undefined
  /** The chosen theme, with `system` replaced by `light` or `dark`. It ignores `forcedTheme`. */
  resolvedTheme?: string | undefined
  /** What the system asks for, if `enableSystem` is on. */
  systemTheme?: 'dark' | 'light' | undefined
}

/** Props of `ThemeProvider`. */
export interface ThemeProviderProps {
  /** Defaults to `light` and `dark`. */
  themes?: string[] | undefined
  /** Shown in place of the chosen theme, and never stored. */
  forcedTheme?: string | undefined
  /** Whether `system` follows `prefers-color-scheme`. Defaults to true. */
  enableSystem?: boolean | undefined
  /** Mutes CSS transitions during a switch. */
  disableTransitionOnChange?: boolean | undefined
  /** Whether to set the `color-scheme` style. Defaults to true. */
  enableColorScheme?: boolean | undefined
  /** The key in localStorage. Defaults to `theme`. */
  storageKey?: string | undefined
  /** Defaults to `system`, or to `light` without `enableSystem`. */
  defaultTheme?: string | undefined
  /** Defaults to `data-theme`. */
  attribute?: Attribute | Attribute[] | undefined
  /** The attribute's text for each theme. A theme that is not in it removes the attribute. */
  value?: Record<string, string> | undefined
  /** The Content-Security-Policy nonce of the tags that the provider writes. */
  nonce?: string | undefined
  /** More props for the first-paint script. */
  scriptProps?: ScriptProps | undefined
  children?: ReactNode
}
