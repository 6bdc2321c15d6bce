export { isolateStories } from './isolate-stories.js'
export { themePreview, type ThemePreview } from './theme-preview.js'
