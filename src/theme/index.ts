export { cookieStorage, webStorage, type CookieOptions, type ThemeStorage } from '../storage/index.js'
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
