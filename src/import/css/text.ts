import valueParser from 'postcss-value-parser'

/** Any text as a CSS string. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, char => `\\${char.charCodeAt(0).toString(16)} `)}"`
}

/** The text that a CSS identifier stands for. */
export function unescapeName(name: string): string {
  return name.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, hex?: string, char?: string) => {
    const code = parseInt(hex ?? '', 16)
    return char ?? (code && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd')
  })
}

export function unquote(text: string): string {
  return unescapeName(text.trim().replace(/^(["'])(.*)\1$/s, '$2'))
}

const STRING_OR_VAR = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\bvar\(\s*--((?:\\[\da-f]{1,6}\s?|\\.|[^\s,()])+)\s*(,?)/gi

/** The variables that a value reads, without their `--`. The `required` ones have no fallback. */
export function variablesIn(value: string, only?: 'required'): string[] {
  if (!/var\(/i.test(value)) return []
  const found = [...value.matchAll(STRING_OR_VAR)].filter(([, name, fallback]) => name && !(only && fallback))
  return found.map(([, name]) => unescapeName(name!))
}

export const usesLightDark = (value: string) => /\blight-dark\(/i.test(value)

/** A value on one line, without its comments. */
export function cleanValue(value: string): string {
  const bare = value.includes('/*')
    ? valueParser.stringify(valueParser(value).nodes, node => (node.type === 'comment' ? ' ' : undefined))
    : value
  const lines = bare.replaceAll('\\\n', '').split('\n')
  return lines
    .map(line => line.trim())
    .filter(Boolean)
    .join(' ')
}

/** How deep the brackets of a value or selector go. Parsers recurse that deep. */
export function depthOf(text: string): number {
  let [depth, deepest] = [0, 0]
  for (const [bracket] of text.matchAll(/[()[\]]/g))
    deepest = Math.max(deepest, (depth = Math.max(depth + ('(['.includes(bracket) ? 1 : -1), 0)))
  return deepest
}
