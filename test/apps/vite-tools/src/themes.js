import { ThemeManager } from 'themebind'

export const themes = new ThemeManager()
