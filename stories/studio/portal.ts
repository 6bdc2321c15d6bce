import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides, palette } from 'themebind/overrides'

const { light, dark } = palette('#171717') as Record<'light' | 'dark', Record<string, string>>
const tokens = defineTokens(light, [{ when: { theme: 'dark' }, tokens: dark }], { prefix: 'portal' })

/** An app of its own. It shares the page with Storybook's manager, so it has its own attribute and keys. */
export const portal = new ThemeManager({
  axes: { theme: { values: ['light', 'dark'], attribute: 'data-portal', storageKey: 'portal-theme' } },
  colorScheme: false,
  // #region lesson
  tokens: allowOverrides(tokens, { '*': 'color' }, { remember: 'portal-tenant', storageKey: 'portal-overrides' }),
  // #endregion
})
