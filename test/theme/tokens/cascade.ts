import { parse } from 'postcss'
import parseValue from 'postcss-value-parser'

/**
 * Computes custom properties as CSS does, which jsdom does not: the cascade, inheritance and `var()`.
 * The result gives undefined for one that is invalid. Real browsers run the same pages in test/browser.
 */
export function createCascade(css) {
  const declarations = new Map()
  parse(css).walkDecls(({ prop, value, parent }) => {
    const list = declarations.get(prop) ?? declarations.set(prop, []).get(prop)
    for (const selector of parent.selectors.filter(each => !each.startsWith(':host')))
      list.push({ selector, value: value.trim(), specificity: selector.match(/[.[:]/g).length })
  })

  function substitute(element, nodes) {
    const parts = nodes.map(node => {
      if (node.type !== 'function') return parseValue.stringify(node)
      if (node.value !== 'var') {
        const inner = substitute(element, node.nodes)
        return inner === undefined ? inner : `${node.value}(${node.before}${inner}${node.after})`
      }
      const [name, comma, ...fallback] = node.nodes
      return compute(element, name.value) ?? (comma && substitute(element, fallback))
    })
    // Substitution never joins two words into one.
    return parts.includes(undefined) ? undefined : parts.filter(Boolean).reduce(joinApart, '')
  }

  const computed = new Map()
  function compute(element, name) {
    const known = computed.get(element) ?? computed.set(element, new Map()).get(element)
    if (element && !known.has(name)) known.set(name, cascade(element, name))
    return known.get(name)
  }

  function cascade(element, name) {
    const winner = (declarations.get(name) ?? [])
      .filter(({ selector }) => element.matches(selector))
      .toSorted((a, b) => a.specificity - b.specificity)
      .at(-1)
    if (!winner) return compute(element.parentElement, name)
    return winner.value === 'initial' ? undefined : substitute(element, parseValue(winner.value).nodes)
  }
  return compute
}

const joinApart = (left, right) => (/[\w-]$/.test(left) && /^[\w(-]/.test(right) ? `${left}/**/${right}` : left + right)
