import fc from 'fast-check'
import { renderToString } from 'react-dom/server'
import { defineTokens, ThemeManager } from 'themebind'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'

const TOKENS = 7
const range = length => Array.from({ length }, (_, at) => at)

/** The ways in which an axis marks an element: by attribute, by class, by no class, and by classes that overlap. */
const MARKS = [
  () => ({}),
  name => ({ attribute: 'class', domValues: { a: `${name}a`, b: `${name}b`, c: `${name}c`, d: `${name}d` } }),
  name => ({ attribute: 'class', domValues: { a: `${name}a`, b: '', c: `${name}c`, d: `${name}d` } }),
  name => ({
    attribute: 'class',
    domValues: { a: name, b: `${name}b`, c: `${name}b ${name}c`, d: `${name} ${name}d` },
  }),
]

const axis = name =>
  fc.integer({ min: 2, max: 4 }).chain(count => {
    const values = ['a', 'b', 'c', 'd'].slice(0, count)
    const value = fc.constantFrom(...values)
    return fc
      .tuple(fc.constantFrom(...MARKS), value, fc.dictionary(value, fc.constantFrom('light', 'dark', 'only light')))
      .map(([mark, first, colorSchemes]) => {
        const { attribute, domValues } = mark(name)
        const texts = domValues && Object.fromEntries(values.map(each => [each, domValues[each]]))
        return [name, { values, default: first, colorSchemes, attribute, domValues: texts }]
      })
  })

/** A value that refers to earlier tokens only, and so forms no cycle. */
function valueOf(token) {
  const literal = fc.oneof(
    { weight: 8, arbitrary: fc.nat(999).map(number => `w${number}`) },
    { weight: 2, arbitrary: fc.nat(99) },
    { weight: 1, arbitrary: fc.constantFrom('', 'initial', 'one two') },
  )
  if (!token) return literal
  const forms = ['{A}', '{A}', 'x {A}', 'f({A},{B})', '{A}px', '-{A}', '{A}80 {B}', '{A}{B}', 'g{A}(x)']
  const alias = fc
    .tuple(fc.constantFrom(...forms), fc.nat(token - 1), fc.nat(token - 1))
    .map(([form, a, b]) => form.replace('A', `t${a}`).replace('B', `t${b}`))
  return fc.oneof({ weight: 3, arbitrary: literal }, { weight: 1, arbitrary: alias })
}

const values = Object.fromEntries(range(TOKENS).map(token => [`t${token}`, valueOf(token)]))

/** Random axes, rules, aliases, a theme for the root, and chains of nested scopes. */
export const scenario = fc
  .integer({ min: 1, max: 4 })
  .chain(count => fc.tuple(...['p', 'q', 'r', 's'].slice(0, count).map(axis)))
  .chain(axes => {
    const each = Object.fromEntries(axes.map(([name, options]) => [name, fc.constantFrom(...options.values)]))
    const some = fc.oneof(
      ...axes.map(([name]) => fc.record({ [name]: each[name] })),
      fc.record(each, { requiredKeys: [] }),
    )
    const rule = fc.record({ when: some, tokens: fc.record(values, { requiredKeys: [] }) })
    return fc.record({
      axes: fc.constant(Object.fromEntries(axes)),
      base: fc.record(values),
      rules: fc.array(rule, { maxLength: 14, size: 'max' }),
      /** While this holds, two more tokens point the other way. */
      reversed: some,
      layer: fc.constantFrom(undefined, 'themebind'),
      root: fc.record(each),
      chains: fc.array(fc.array(some, { minLength: 2, maxLength: 4 }), { minLength: 3, maxLength: 5 }),
    })
  })

/** The server's HTML. Each `<output>` holds the snapshot that `useTheme` gives in its place. */
export function renderPage({ axes, base, rules, reversed, layer, root, chains, noscript = false }) {
  const tokens = defineTokens({ ...base, left: '{t1}', right: '{left}' }, [
    ...rules,
    { when: reversed, tokens: { left: '{right}', right: '{t2}' } },
  ])
  const themes = new ThemeManager({ axes, tokens, layer, noscript, storage: 'none' })
  function Probe() {
    return <output>{JSON.stringify(useTheme(themes))}</output>
  }
  const nest = ([value, ...inner]) =>
    value && (
      <ThemeScope value={value}>
        <Probe />
        {nest(inner)}
      </ThemeScope>
    )
  const html = renderToString(
    <ThemeProvider manager={themes} initial={root}>
      <Probe />
      {chains.map((chain, at) => (
        <div key={at}>{nest(chain)}</div>
      ))}
    </ThemeProvider>,
  )
  return { themes, html }
}

/** Takes out what CSS does not tell apart: amounts of white space, and the forms of an unset variable. */
export function normalize(value) {
  const text = String(value).replace(/\s+/g, ' ').trim()
  return /(^|[ (,])initial($|[ ),])/.test(text) ? '' : text
}

export const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]))
