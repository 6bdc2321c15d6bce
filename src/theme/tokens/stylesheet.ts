import { aliasesOf } from './aliases.js'
import { replaceAliases } from './css-text.js'
import { pick, type Table, type Token } from './table.js'
import type { StyledAxis, TokenValue } from './types.js'

const conditionsOf = (token: Token) => token.variants.flatMap(({ when }) => Object.keys(when))

/** For each token, the axes that change it: through its own rules, an alias, or a `var()` of a token. */
function findAxes(table: Table): Map<Token, Set<string>> {
  const users = new Map<string, Token[]>()
  const axesOf = new Map<Token, Set<string>>()
  for (const token of table.values()) {
    axesOf.set(token, new Set())
    const written = token.variants.flatMap(({ value }) => String(value).match(/--(?:\\.|[^\s,()])+/g) ?? [])
    for (const name of [...written, ...aliasesOf(table, token).map(target => target.name)]) {
      if (!users.get(name)?.push(token)) users.set(name, [token])
    }
  }
  for (const origin of table.values()) {
    for (const axis of conditionsOf(origin)) {
      const reached = [origin]
      for (const token of reached) {
        const axes = axesOf.get(token)!
        if (!axes.has(axis)) for (const user of users.get(token.name) ?? []) reached.push(user)
        axes.add(axis)
      }
    }
  }
  return axesOf
}

/**
 * Writes the custom properties so that a scope is right at any depth without JavaScript.
 *
 * A token that no axis changes is declared once. One that a single axis changes is declared in
 * that axis's blocks. One that several change is declared on every scope, and chooses its value
 * from inherited flags: a flag is empty when on and `initial` when off, so a helper property that
 * starts with a rule's flags is valid only while the rule holds, and `var()` falls back past it.
 */
export function writeStylesheet(table: Table, axes: readonly StyledAxis[]): string {
  const toCss = (value: TokenValue) => replaceAliases(String(value), path => `var(${table.get(path)!.name})`)
  const flags = new Map<string, { axis: string; value: string }>()
  const byAxis = new Map(axes.map(({ name }) => [name, [] as Token[]]))
  let constant = ''
  let shared = ''

  function flag(axis: string, value: string) {
    const values = [...axes.find(({ name }) => name === axis)!.selectors.keys()]
    const name = `--themebind-${axis}--${values.indexOf(value)}`
    flags.set(name, { axis, value })
    return `var(${name})`
  }

  for (const [token, [axis, otherAxis]] of findAxes(table)) {
    if (!axis) constant += `${token.name}:${toCss(pick(token, {}))};`
    else if (!otherAxis) byAxis.get(axis)!.push(token)
    else {
      let choice = ''
      token.variants.forEach(({ when, value }, index) => {
        const gate = Object.entries(when).map(entry => flag(...entry))
        const helper = `--themebind-${index}${token.name}`
        if (gate.length) shared += `${helper}:${gate.join('')}${toCss(value)};`
        choice = gate.length ? `var(${helper},${choice})` : toCss(value)
      })
      shared += `${token.name}:${choice};`
    }
  }

  const block = (selector: string, body: string) => (body ? `${selector}{${body}}\n` : '')
  let css = block(':root,:host', constant)
  for (const { name, selectors } of axes) {
    for (const [value, selector] of selectors) {
      let body = ''
      for (const [property, on] of flags)
        if (on.axis === name) body += `${property}:${on.value === value ? ' ' : 'initial'};`
      for (const token of byAxis.get(name)!) body += `${token.name}:${toCss(pick(token, { [name]: value }))};`
      css += block(selector, body)
    }
  }
  css += block(axes.flatMap(({ selectors }) => [...selectors.values()]).join(), shared)
  // To CSS an escaped slash is a slash. To HTML it no longer closes the style element.
  return css.replaceAll('</', '<\\/')
}
