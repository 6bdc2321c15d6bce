import { ThemeManager } from 'themebind'
import { axes, tokens } from './theme'

export const themes = new ThemeManager({ axes, tokens, layer: 'themebind', disableTransitions: true })
