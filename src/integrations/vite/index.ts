export type { ThemebindOptions } from './options.js'
export { themebind } from './plugin.js'
