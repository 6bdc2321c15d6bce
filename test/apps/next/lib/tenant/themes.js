import { ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { axes, tokens } from './imported' // written by `themebind import app/tenant/globals.css`

export const themes = new ThemeManager({ axes, tokens: allowOverrides(tokens, { '*': 'color' }), layer: 'themebind' })
