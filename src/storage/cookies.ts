import { createCookieTabs } from './cookie-tabs.js'
import { confirmWrite } from './memory.js'
import { READ_COOKIE } from './read-cookie.generated.js'
import { readCookie } from './read-cookie.source.js'
import type { ThemeStorage } from './storage.js'

/** Options of `cookieStorage`. */
export interface CookieOptions {
  /** Shares the choice with subdomains. Defaults to the current host alone. */
  domain?: string
  /** In seconds. Defaults to a year. */
  maxAge?: number
}

const YEAR = 365 * 24 * 60 * 60
/** Of name and value together. */
const MAX_BYTES = 4096

/** Every path that a cookie can have and be seen here. After `pushState`, Chromium still goes by the URL that it loaded. */
function pathsOfPage(): Set<string> {
  const loaded = performance.getEntriesByType?.('navigation')[0]?.name
  const paths = new Set(['/'])
  for (const url of [location.href, loaded || location.href]) {
    let path = ''
    // A semicolon would end the attribute.
    for (const piece of new URL(url).pathname.split(';')[0]!.split(/(\/)/)) if (piece) paths.add((path += piece))
  }
  return paths
}

/** The page's host and each domain above it, nearest first. */
function domainsOfPage(): string[] {
  return location.hostname.split('.').map((_, at, labels) => labels.slice(at).join('.'))
}

/** Keeps the preference in cookies, so that a server can render it. Same-origin tabs stay in step. */
export function cookieStorage({ domain, maxAge = YEAR }: CookieOptions = {}): ThemeStorage {
  if (domain && !/^[\w.-]+$/.test(domain))
    throw Error(`cookieStorage: the domain "${domain}" is not an ASCII host name`)
  if (!Number.isFinite(maxAge)) throw Error(`cookieStorage: maxAge "${maxAge}" is not a number of seconds`)

  const tabs = createCookieTabs()

  const get = (key: string) => readCookie(document.cookie, key)

  function put(key: string, value: string | undefined, path: string, within: string | undefined) {
    const parts = [
      `${encodeURIComponent(key)}=${encodeURIComponent(value ?? '')}`,
      `Path=${path}`,
      `Max-Age=${value === undefined ? 0 : Math.floor(maxAge)}`,
      'SameSite=Lax',
    ]
    if (within) parts.push(`Domain=${within}`)
    if (location.protocol === 'https:') parts.push('Secure')
    document.cookie = parts.join('; ')
  }

  /** An older cookie of the name, with another path or domain, may come first and hide ours. It has to go. */
  function write(key: string, value: string | undefined) {
    let seen: string | undefined
    // Those of this host always go. One of a domain above may serve other sites, and goes only if it is in the way.
    for (const within of [undefined, ...domainsOfPage()]) {
      for (const path of pathsOfPage()) if (path !== '/' || within !== domain) put(key, undefined, path, within)
      put(key, value, '/', domain)
      seen = get(key)
      if (seen === value) break
    }
    // Another value than ours is that of a tab which wrote just after us.
    if ((seen === undefined) === (value === undefined)) confirmWrite()
  }

  return {
    get,
    set(key, value) {
      // A browser would drop it, and `write` would take the cookie that is there for one that hides it.
      if (encodeURIComponent(key + value).length > MAX_BYTES) throw Error(`The cookie "${key}" is too large`)
      tabs.write(key, () => write(key, value))
    },
    remove: key => tabs.write(key, () => write(key, undefined)),
    subscribe: tabs.subscribe,
    script: `(${READ_COOKIE})(document.cookie,key)`,
  }
}
