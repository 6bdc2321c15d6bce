export { explainTheme } from './explain-theme.js'
export { inspect } from './inspect.js'
