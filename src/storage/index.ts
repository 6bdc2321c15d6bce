export { cookieStorage, readCookie, type CookieOptions } from './cookies.js'
export { withMemory, type SafeStorage } from './memory.js'
export { chooseStorage, webStorage, type ThemeStorage } from './storage.js'
export { announceWrite, watchStorage } from './watch.js'
