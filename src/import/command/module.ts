import type { Definition } from '../assemble/definition.js'
import { BANNER } from '../input/files.js'

/** A string literal that is safe wherever the module ends up, an inline script included. */
function literal(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, found => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))
    .replace(/[<\p{Cc}\u2028-\u202e]/gu, char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return `'${escaped}'`
}

function propertyName(key: string): string {
  // Written any other way, this key would set the object's prototype.
  if (key === '__proto__') return `['__proto__']`
  return /^[a-z_$][\w$]*$/i.test(key) ? key : literal(key)
}

function print(value: unknown, indent = ''): string {
  if (typeof value === 'string') return literal(value)
  if (typeof value !== 'object' || !value) return String(value)
  const inner = `${indent}  `
  const [open, close] = Array.isArray(value) ? '[]' : '{}'
  const items = Array.isArray(value)
    ? value.map(item => print(item, inner))
    : Object.entries(value).map(([key, item]) => `${propertyName(key)}: ${print(item, inner)}`)
  const line = items.join(', ')
  if (line.length < 60 && !line.includes('\n')) return open === '{' && line ? `{ ${line} }` : `${open}${line}${close}`
  return `${open}\n${items.map(item => `${inner}${item},\n`).join('')}${indent}${close}`
}

/** A TypeScript module that exports `axes` and `tokens`. The call is marked pure, so that `axes` can be bundled alone. */
export function printModule({ axes, base, rules }: Definition): string {
  const inputs = rules.length ? `\n  ${print(base, '  ')},\n  ${print(rules, '  ')},\n` : print(base)
  return `${BANNER}
import { defineTokens } from 'themebind'

// prettier-ignore
export const axes = ${print(axes)} as const

// prettier-ignore
export const tokens = /* @__PURE__ */ defineTokens(${inputs})
`
}
