// The drop-in's first-paint script. `npm run generate` turns it into text, with all that it imports.

import { DARK_QUERY } from '../../theme/environment.js'
import { readStored } from './entry.js'
import { chooseTheme, showTheme, type Rules } from './rules.js'

export function paint(rules: Rules): void {
  let theme = rules.forcedTheme || chooseTheme(rules, readStored(rules.key))
  if (rules.enableSystem && theme === 'system') theme = window.matchMedia?.(DARK_QUERY).matches ? 'dark' : 'light'
  showTheme(rules, theme, undefined)
}
