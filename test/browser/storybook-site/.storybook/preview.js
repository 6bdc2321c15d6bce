import { isolateStories, themePreview } from 'themebind/storybook'
import { themes } from '../state.js'
import '../page.css'

export default { ...themePreview(themes), loaders: [isolateStories], tags: ['autodocs'] }
