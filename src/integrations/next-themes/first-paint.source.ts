// The drop-in's first-paint script. `npm run generate` turns it into text, with all that it imports.

import { DARK_QUERY } from '../../theme/environment.js'
import { chooseTheme, showTheme, type Rules } from './rules.js'

export function paint(rules: Rules): void {
  let stored
  try {
    stored = localStorage.getItem(rules.key) ?? undefined
  } catch {
    // Blocked storage holds nothing.
  }
  let theme = rules.forcedTheme || chooseTheme(rules, stored)
  if (rules.enableSystem && theme === 'system') theme = window.matchMedia?.(DARK_QUERY).matches ? 'dark' : 'light'
  showTheme(rules, theme, undefined)
}
