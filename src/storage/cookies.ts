import { createCookieTabs } from './cookie-tabs.js'
import { OVERTAKEN } from './memory.js'
import type { ThemeStorage } from './storage.js'

/** Options of `cookieStorage`. */
export interface CookieOptions {
  /** Shares the choice with subdomains. Defaults to the current host alone. */
  domain?: string
  /** In seconds. Defaults to a year. */
  maxAge?: number
}

const YEAR = 365 * 24 * 60 * 60

/** The first cookie of that name in a Cookie header, if it is well-formed. */
export function readCookie(header: string, key: string): string | undefined {
  try {
    const start = `${encodeURIComponent(key)}=`
    const pair = header
      .split(';')
      .map(text => text.trim())
      .find(text => text.startsWith(start))
    return pair && decodeURIComponent(pair.slice(start.length))
  } catch {
    return undefined
  }
}

/** `readCookie` for the first-paint script, which catches what it throws. */
const READ_COOKIE =
  `(start=>decodeURIComponent(document.cookie.split(";").map(text=>text.trim())` +
  `.find(text=>text.startsWith(start)).slice(start.length)))(encodeURIComponent(key)+"=")`

/** Keeps the preference in cookies, so that a server can render it. Same-origin tabs stay in step. */
export function cookieStorage({ domain, maxAge = YEAR }: CookieOptions = {}): ThemeStorage {
  if (domain && !/^[\w.-]+$/.test(domain))
    throw Error(`cookieStorage: the domain "${domain}" is not an ASCII host name`)
  if (!Number.isFinite(maxAge)) throw Error(`cookieStorage: maxAge "${maxAge}" is not a number of seconds`)

  const tabs = createCookieTabs()

  function write(key: string, value: string, seconds: number) {
    const parts = [
      `${encodeURIComponent(key)}=${encodeURIComponent(value)}`,
      'Path=/',
      `Max-Age=${Math.floor(seconds)}`,
      'SameSite=Lax',
    ]
    if (domain) parts.push(`Domain=${domain}`)
    if (document.location.protocol === 'https:') parts.push('Secure')
    // A cookie of this host alone, left from before `domain` was set, would hide the shared one.
    if (domain) document.cookie = `${encodeURIComponent(key)}=; Path=/; Max-Age=0`
    document.cookie = parts.join('; ')
  }

  return {
    get: key => readCookie(document.cookie, key),
    set(key, value) {
      tabs.write(key, () => write(key, value, maxAge))
      if ((readCookie(document.cookie, key) ?? value) !== value) return OVERTAKEN
    },
    remove: key => tabs.write(key, () => write(key, '', 0)),
    subscribe: tabs.subscribe,
    script: READ_COOKIE,
  }
}
