import { createStore, ThemeManager } from 'themebind'

export const themes = new ThemeManager({ axes: { mode: { values: ['light', 'dark'] } } })
export const count = createStore(0)

// @ts-expect-error The types are there, and are not `any`.
themes.apply({ mode: 'dusk' })
