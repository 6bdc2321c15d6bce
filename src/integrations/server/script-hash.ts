/**
 * The `sha256-…` source of the first-paint script. In a Content-Security-Policy, put it in single quotes.
 *
 * @remarks
 * The script's text depends only on the manager's options and the version of themebind, so compute the hash when you
 * build. A provider's `forced`, `initial` and `overrides` travel in a data attribute, and do not change it.
 */
export async function scriptHash(manager: { readonly script: string }): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(manager.script))
  return `sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}`
}
