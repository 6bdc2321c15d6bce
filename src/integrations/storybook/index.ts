export { themePreview, type ThemePreview } from './theme-preview.js'
