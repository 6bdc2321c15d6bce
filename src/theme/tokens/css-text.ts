const STRING = /"(?:\\.|[^"\\\n\r\f])*"|'(?:\\.|[^'\\\n\r\f])*'/.source
const ALIAS_OR_STRING = /* @__PURE__ */ RegExp(`${STRING}|\\{([^{}]*)\\}`, 'g')
/** Escapes of letters are left out: they could spell `url(`, inside which quotes do not pair up. */
const STRING_OR_ESCAPE = /* @__PURE__ */ RegExp(`${STRING}|\\\\[^\\w\\n\\r\\f]`, 'g')
const BROKEN_URL = /url\((?!\s*["'])(?:\\.|[^\\)])*["'([]/i

/** Replaces each `{path}`. Braces inside quotes are text. */
export function replaceAliases(value: string, replace: (path: string) => string): string {
  return value.replace(ALIAS_OR_STRING, (text, path?: string) => (path === undefined ? text : replace(path)))
}

export type Splice = [before: string, path: string, after: string]

/**
 * Splits a value at its first alias that `var()` cannot stand for, because CSS substitutes whole
 * words only: one that is part of a word, as in `{unit}px`, or the name in a `var()` or its like.
 */
export function splitAtSplice(value: string): Splice | undefined {
  for (const { 0: text, 1: path, index } of value.matchAll(ALIAS_OR_STRING)) {
    const before = value.slice(0, index)
    const after = value.slice(index + text.length)
    if (path !== undefined && (/([^\s,(/*]|(var|env|attr|url)\(\s*)$/i.test(before) || /^[^\s,)/*]/.test(after)))
      return [before, path, after]
  }
}

/** Whether a value ends where its declaration does: it leaves nothing open and closes nothing early. */
export function isContained(value: string): boolean {
  const rest = value.replace(STRING_OR_ESCAPE, '_')
  if (/["'\\{}]|\/\*/.test(rest) || BROKEN_URL.test(value)) return false
  const open: string[] = []
  for (const char of rest) {
    if (char === '(' || char === '[') open.push(char === '(' ? ')' : ']')
    else if (open.length ? ')]'.includes(char) && open.pop() !== char : ')];!'.includes(char)) return false
  }
  return !open.length
}

export function escapeName(name: string): string {
  return name.replace(/[^\w\x80-\uffff-]/g, char =>
    char < '!' ? `\\${char.charCodeAt(0).toString(16)} ` : `\\${char}`,
  )
}
