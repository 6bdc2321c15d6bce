// The first-paint script has this too. `npm run generate` turns it into text.

/** The first cookie of that name in a Cookie header, if it is well-formed. */
export const readCookie = (header: string, key: string): string | undefined => {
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
