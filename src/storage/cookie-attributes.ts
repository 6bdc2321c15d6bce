/** Options of `cookieStorage`. */
export interface CookieOptions {
  /** Shares the cookie with subdomains. Defaults to the current host alone. A key that begins with `__Host-` ignores it. */
  domain?: string
  /**
   * In seconds. Defaults to a year.
   *
   * @remarks
   * Browsers cap it at 400 days, and Safari at 7 days for a cookie that a script has set.
   */
  maxAge?: number
  /** Defaults to `'lax'`. A page in a frame of another site needs `'none'`, which makes the cookie `Secure`. */
  sameSite?: 'lax' | 'strict' | 'none'
  /**
   * Keeps a cookie for each top-level site, which browsers allow where they block third-party cookies. It makes the
   * cookie `Secure`, and a write removes the unpartitioned cookie of that name.
   */
  partitioned?: boolean
}

/** What a cookie has besides its name and value. */
export interface CookieAttributes {
  path: string
  domain: string | undefined
  maxAge: number
  sameSite: (typeof SAME_SITE)[keyof typeof SAME_SITE]
  secure: boolean
  partitioned: boolean
}

const YEAR = 365 * 24 * 60 * 60
const SAME_SITE = { lax: 'Lax', strict: 'Strict', none: 'None' } as const

/** Such a cookie has no domain, and no path but `/`. Browsers match the prefix in any letter case. */
export const isHostOnly = (key: string): boolean => /^__Host-/i.test(key)

/** Checks the options, and returns a function that gives a key's attributes: those asked for, and those they demand. */
export function chooseAttributes(options: CookieOptions): (key: string) => CookieAttributes {
  const { domain, maxAge = YEAR, sameSite = 'lax', partitioned = false } = options
  if (domain && !/^[\w.-]+$/.test(domain))
    throw Error(`cookieStorage: the domain "${domain}" is not an ASCII host name`)
  if (!Number.isFinite(maxAge)) throw Error(`cookieStorage: maxAge "${maxAge}" is not a number of seconds`)
  if (!Object.hasOwn(SAME_SITE, sameSite))
    throw Error(`cookieStorage: unknown sameSite "${sameSite}". Valid: lax, strict, none`)
  return key => ({
    path: '/',
    domain: isHostOnly(key) ? undefined : domain,
    maxAge: Math.floor(maxAge),
    sameSite: SAME_SITE[sameSite],
    secure: location.protocol === 'https:' || sameSite === 'none' || partitioned || /^__(Host|Secure)-/i.test(key),
    partitioned,
  })
}

/** The text for `document.cookie`. Without a value, it removes the cookie. */
export function toCookie(key: string, value: string | undefined, attributes: CookieAttributes): string {
  const { path, maxAge, sameSite, domain, secure, partitioned } = attributes
  return [
    `${encodeURIComponent(key)}=${encodeURIComponent(value ?? '')}`,
    `Path=${path}`,
    `Max-Age=${value === undefined ? 0 : maxAge}`,
    `SameSite=${sameSite}`,
    domain && `Domain=${domain}`,
    secure && 'Secure',
    partitioned && 'Partitioned',
  ]
    .filter(Boolean)
    .join('; ')
}

/** A page cannot tell whether the one round it is of another site, where a cookie needs more attributes. */
export const isInFrame = (): boolean => window.self !== window.top

/** Only some browsers take a Secure cookie without HTTPS, and then only from the machine itself. */
export const lacksHttps = ({ secure }: CookieAttributes): boolean => secure && location.protocol !== 'https:'
