export {
  allowOverrides,
  type OpenTokens,
  type OverrideOptions,
  type OverrideRules,
  type TokenPath,
} from './allow-overrides.js'
export { contrast } from './contrast.js'
export { palette, type Palette, type PaletteOptions } from './palette.js'
export type { CheckedOverrides, OverrideRule, Overrides, OverrideValues, ThemeOverrides } from './types.js'
