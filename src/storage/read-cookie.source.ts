// The first-paint script has this too. `npm run generate` turns it into text.

/** The first cookie of that name in a Cookie header, if it is well-formed. A server may have put its value in quotes. */
export const readCookie = (header: string, key: string): string | undefined => {
  try {
    const start = `${encodeURIComponent(key)}=`
    const pair = header
      .split(';')
      .map(text => text.trim())
      .find(text => text.startsWith(start))
    return pair && decodeURIComponent(pair.slice(start.length).replace(/^"(.*)"$/, '$1'))
  } catch {
    return undefined
  }
}
