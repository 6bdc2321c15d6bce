import { describePlace, problem } from '../problems.js'
import type { Variable } from './variables.js'

function cleanKeys({ keys, isFromCss }: Variable): string[] {
  if (isFromCss) return keys
  const named = keys.filter(key => key !== '$root')
  return named.length ? named.map(key => key.trim().replace(/[\s{}]+/g, '-')) : ['root']
}

function isSame(a: Variable, b: Variable): boolean {
  return (
    a.variants.size === b.variants.size && [...a.variants].every(([theme, value]) => b.variants.get(theme) === value)
  )
}

/**
 * Gives each variable its keys in the token tree. A key cannot hold both a value and a group, so the
 * members of such a group stand beside it: `accent`, `accent-light`. Their CSS names are the same either way.
 */
export function nameVariables(variables: Variable[]): Map<Variable, string[]> {
  const byName = new Map<string, Variable>()
  const named = new Map(variables.map(variable => [variable, cleanKeys(variable)]))
  for (const [variable, keys] of named) {
    const name = keys.join('-')
    const twin = byName.get(name)
    if (twin && !isSame(twin, variable)) {
      const paths = `"${variable.keys.join('.')}" and "${twin.keys.join('.')}" (${describePlace(twin.place)})`
      throw problem(variable.place, `${paths} differ, but both are named --${name}. Rename one`)
    }
    byName.set(name, variable)
  }

  // Shorter paths go first, so that it is known where they ended up.
  const taken = new Set<string>()
  for (const [variable, [first, ...rest]] of [...named].sort((a, b) => a[1].length - b[1].length)) {
    const keys = [first!]
    for (const key of rest) keys.push(taken.has(keys.join('.')) ? `${keys.pop()}-${key}` : key)
    taken.add(keys.join('.'))
    named.set(variable, keys)
  }
  return named
}
