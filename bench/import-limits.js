const range = (count, make) => Array.from({ length: count }, (_, at) => make(at))
const named = (count, make) => Object.fromEntries(range(count, at => [`t${at}`, make(at)]))
const number = $value => ({ $type: 'number', $value })
const modifier = (name, contexts) => ({ type: 'modifier', name, contexts })
const resolver = (...resolutionOrder) => JSON.stringify({ version: '2025.10', resolutionOrder })

const VALUES = '1,000,000 values'
const TOKENS = '200,000 tokens'

/** Input that comes to a limit. `make(over)` is past it, and `make(under)` is just within it. */
export const INPUTS = {
  'values in a stylesheet': {
    limit: VALUES,
    over: 1001,
    under: 999,
    make: count =>
      range(
        count,
        brand => `[data-brand=b${brand}] {\n${range(1000, at => `  --v${at}: ${brand + at}px;\n`).join('')}}\n`,
      ).join(''),
  },
  'values in a resolver': {
    limit: VALUES,
    over: 1001,
    under: 999,
    make: count =>
      resolver(
        modifier(
          'brand',
          named(count, brand => [{ $type: 'number', ...named(1000, at => ({ $value: brand + at })) }]),
        ),
      ),
  },
  'values through aliases of one mode': {
    limit: VALUES,
    over: 1001,
    under: 998,
    make: count =>
      resolver(
        { type: 'set', name: 'base', sources: [named(count, number)] },
        modifier(
          'brand',
          named(500, brand => [{ own: number(brand) }]),
        ),
        modifier('mode', { light: [], dark: [named(count, () => number('{own}'))] }),
      ),
  },
  variables: {
    limit: TOKENS,
    over: 200_001,
    under: 199_999,
    make: count => `:root {\n${range(count, at => `  --v${at}: ${at}px;\n`).join('')}}`,
  },
  tokens: { limit: TOKENS, over: 200_001, under: 199_999, make: count => JSON.stringify(named(count, number)) },
}
