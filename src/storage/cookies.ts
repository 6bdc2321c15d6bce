import {
  chooseAttributes,
  isHostOnly,
  isInFrame,
  lacksHttps,
  toCookie,
  type CookieAttributes,
  type CookieOptions,
} from './cookie-attributes.js'
import { createCookieTabs } from './cookie-tabs.js'
import { confirmWrite } from './memory.js'
import { READ_COOKIE } from './read-cookie.generated.js'
import { readCookie } from './read-cookie.source.js'
import type { ThemeStorage } from './storage.js'
import { warnings } from './warnings.js'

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

/**
 * The other cookies of the name that could hide ours, in the order that they are given up. Those of this host always go.
 * One of a domain above may serve other sites, and goes only if it is in the way, as does a partitioned one.
 */
function rivalsOf(key: string, own: CookieAttributes): CookieAttributes[][] {
  const paths = isHostOnly(key) ? ['/'] : [...pathsOfPage()]
  const domains = isHostOnly(key) ? [undefined] : [undefined, ...domainsOfPage()]
  const isOwn = ({ path, domain, partitioned }: CookieAttributes) =>
    path === own.path && domain === own.domain && partitioned === own.partitioned
  const within = (domain: string | undefined, jars: Partial<CookieAttributes>[]) =>
    jars.flatMap(jar => paths.map(path => ({ ...own, ...jar, path, domain }))).filter(rival => !isOwn(rival))
  const unpartitioned = { partitioned: false }
  const both = [unpartitioned, { partitioned: true, secure: true }]
  return [within(undefined, own.partitioned ? both : [unpartitioned]), ...domains.map(domain => within(domain, both))]
}

/**
 * Keeps entries in cookies, so that a server can read them. Same-origin tabs stay in step.
 *
 * @remarks
 * A cookie gets the attributes that its name or its options demand: `__Host-`, `__Secure-`, `sameSite: 'none'` and
 * `partitioned` each make it `Secure`. In development, a cookie that the browser drops prints its likely cause once.
 */
export function cookieStorage(options: CookieOptions = {}): ThemeStorage {
  const attributesOf = chooseAttributes(options)
  const tabs = createCookieTabs()

  const get = (key: string) => readCookie(document.cookie, key)

  function write(key: string, value: string | undefined) {
    const own = attributesOf(key)
    let seen: string | undefined
    for (const rivals of rivalsOf(key, own)) {
      for (const rival of rivals) document.cookie = toCookie(key, undefined, rival)
      document.cookie = toCookie(key, value, own)
      seen = get(key)
      if (seen === value) return confirmWrite()
    }
    if (value === undefined) return
    // Another value is that of a tab which wrote just after us, unless the browser may not even have let us remove it.
    if (seen === undefined || isInFrame() || lacksHttps(own)) warnings?.cookieDropped(tabs, key, own)
    else confirmWrite()
  }

  return {
    get,
    set(key, value) {
      // A browser would drop it, and `write` would take the cookie that is there for one that hides it.
      if (encodeURIComponent(key + value).length > MAX_BYTES) {
        warnings?.cookieTooLarge(tabs, key)
        throw Error(`The cookie "${key}" is too large`)
      }
      tabs.write(key, () => write(key, value))
    },
    remove: key => tabs.write(key, () => write(key, undefined)),
    subscribe: tabs.subscribe,
    script: `(${READ_COOKIE})(document.cookie,key)`,
  }
}
