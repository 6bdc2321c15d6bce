import { isInFrame, lacksHttps, type CookieAttributes } from './cookie-attributes.js'

declare const process: { env: { NODE_ENV?: string } }

/** The browser never says why it dropped a cookie. This is the first of its rules that the cookie may have broken. */
function likelyCause(attributes: CookieAttributes): string {
  const { domain, maxAge, sameSite, partitioned } = attributes
  const host = location.hostname
  if (domain && !`.${host}`.endsWith(`.${domain.toLowerCase().replace(/^\./, '')}`))
    return `its domain "${domain}" does not cover this page's host, "${host}"`
  if (maxAge < 1) return `its maxAge is ${maxAge}`
  if (isInFrame() && !(sameSite === 'None' && partitioned))
    return "in a frame of another site, it needs cookieStorage({ sameSite: 'none', partitioned: true })"
  if (lacksHttps(attributes)) return 'its name or its options make it Secure, and this page is not on HTTPS'
  if (domain) return `"${domain}" is a public suffix, or cookies are blocked`
  return 'cookies are blocked, or a server has set an HttpOnly cookie of that name'
}

function createWarnings() {
  const printed = new WeakMap<object, Set<string>>()
  function isNew(subject: object, cause: string) {
    const causes = printed.get(subject) ?? new Set()
    printed.set(subject, causes)
    return !causes.has(cause) && !!causes.add(cause)
  }
  function dropped(subject: object, key: string, cause: string) {
    if (isNew(subject, cause))
      console.warn(`themebind: the cookie "${key}" was not stored. The likely cause: ${cause}.`)
  }
  return {
    ifAsync(subject: object, stored: unknown, key: string) {
      if ((stored as Partial<Promise<unknown>> | undefined)?.then && isNew(subject, 'async'))
        console.error(`The storage's "get" is async, so "${key}" is ignored`)
    },
    cookieDropped: (subject: object, key: string, attributes: CookieAttributes) =>
      dropped(subject, key, likelyCause(attributes)),
    cookieTooLarge: (subject: object, key: string) =>
      dropped(subject, key, 'its encoded name and value take more than 4,096 bytes'),
  }
}

/** Each cause is printed once for its `subject`, which stands for one storage. Production bundles drop them. */
export const warnings = /* @__PURE__ */ (() => {
  try {
    if (process.env.NODE_ENV !== 'production') return createWarnings()
  } catch {
    // A page without a bundler has no `process`.
  }
})()
