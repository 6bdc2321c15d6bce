export { htmlAttributes, readThemeCookies, type HtmlAttributes } from './request.js'
export { scriptHash } from './script-hash.js'
