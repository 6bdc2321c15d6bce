/** The `sha256-…` source of the first-paint script. In a Content-Security-Policy, put it in single quotes. */
export async function scriptHash(manager: { readonly script: string }): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(manager.script))
  return `sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}`
}
