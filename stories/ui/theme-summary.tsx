import { useTheme } from 'themebind/react'
import { nameOf } from '../theme/combinations'
import { themes } from '../theme/themes'
import { Badge } from './surfaces'

/** The theme as `useTheme` reports it at this place in the tree. */
export function ThemeSummary() {
  return <Badge tone="accent">{useTheme(themes, theme => nameOf(theme.resolved))}</Badge>
}
