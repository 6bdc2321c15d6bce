const STRING = /"(?:\\.|[^"\\\n\r\f])*"|'(?:\\.|[^'\\\n\r\f])*'/.source
const ALIAS_OR_STRING = /* @__PURE__ */ RegExp(`${STRING}|\\{([^{}]*)\\}`, 'g')
/** Escapes of letters are left out: they could spell `url(`, inside which quotes do not pair up. */
const STRING_OR_ESCAPE = /* @__PURE__ */ RegExp(`${STRING}|\\\\[^\\w\\n\\r\\f]`, 'g')
const BROKEN_URL = /url\((?!\s*["'])(?:\\.|[^\\)])*["'([]/i
const BRACKETED = /\([^()[\]]*\)|\[[^()[\]]*\]/g

/** Replaces each `{path}`. Braces inside quotes are text. */
export function replaceAliases(value: string, replace: (path: string) => string): string {
  return value.replace(ALIAS_OR_STRING, (text, path?: string) => (path === undefined ? text : replace(path)))
}

/** Whether a value ends where its declaration does: it leaves nothing open and closes nothing early. */
export function isContained(value: string): boolean {
  let rest = value.replace(STRING_OR_ESCAPE, '_')
  if (/["'\\{}]|\/\*/.test(rest) || BROKEN_URL.test(value)) return false
  for (let before; before !== rest;) {
    before = rest
    rest = rest.replace(BRACKETED, '_')
  }
  return !/[()[\];!]/.test(rest)
}

export function escapeName(name: string): string {
  return name.replace(/[^\w\x80-\uffff-]/g, char =>
    char < '!' ? `\\${char.charCodeAt(0).toString(16)} ` : `\\${char}`,
  )
}
