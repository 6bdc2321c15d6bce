export { cookieStorage, type CookieOptions } from '../storage/cookies.js'
export type { ThemeStorage } from '../storage/storage.js'
export { ThemeManager } from './theme-manager.js'
export type {
  Axes,
  AxesInfo,
  AxisOptions,
  ColorScheme,
  DefaultAxes,
  ResolvedTheme,
  ThemeOptions,
  ThemePreference,
  ThemeSnapshot,
  ThemeTokens,
} from './types.js'
