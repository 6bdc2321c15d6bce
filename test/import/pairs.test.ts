import { expect, test } from 'vitest'
import { command } from './support.js'

function check(variables, rules = '') {
  const { stdout, stderr } = command({ 'a.css': `:root { ${variables} } ${rules}` }, 'check', '--json')
  const results = JSON.parse(stdout)
  const pairs = new Set(
    results.map(({ text, background, status }) => `${text}/${background}${status === 'fail' ? '!' : ''}`),
  )
  return { results, pairs: [...pairs].join(' '), unpaired: /Could not pair (.*?) with/.exec(stderr)?.[1] }
}
const PAGE = '--text: #111; --bg: #fff;'

test.each([
  ['x-font-color-base', 'x-background-color'],
  ['x-c-text-1', 'x-c-bg'],
  ['x-sys-color-on-surface', 'x-sys-color-surface'],
  ['x-t-global-text-color-regular', 'x-t-global-background-color-primary-default'],
  ['text-100', 'bg-100'],
  ['text', 'base'],
])("the page's own %s is found on %s, which shows through a clear button", (text, page) => {
  const { results } = check(
    `--${text}: #333; --${page}: #ffe; --x-go-text: #000; --x-go-bg: transparent; --x-font-size: 1em`,
  )
  expect(results.map(result => [result.text, result.backgroundColor])).toEqual([
    [text, '#ffffee'],
    ['x-go-text', '#ffffee'],
  ])
})

test('the rule that paints the page names its colours, whatever they are called', () => {
  const { pairs } = check('--soot: #777; --chalk: #fff', 'body { color: var(--soot); background: var(--chalk) }')
  expect(pairs).toBe('soot/chalk!')
})

test.each([
  ['--text-step-100: #888; --bg-step-100: #888', '"text-step-100"'],
  ['--text-300: #888; --bg-300: #999; --text-size: 1em', '"text-300"'],
  ['--text-accent: gold; --bg-accent: gold', '"text-accent"'],
  ['--text-brand: #23a; --bg-brand: #34c', '"text-brand"'],
  ['--link-text: #23a; --link-bg: #23a', '"link-text"'],
  ['--accent: navy; --accent-text: #fff; --accent-bg: #eef', '"accent-text"'],
  ['--icon-on-brand: #fff; --icon-brand: #eee', undefined],
])('colours that do not meet are not paired, and their text is named: %s', (variables, unpaired) => {
  expect(check(PAGE + variables)).toMatchObject({ pairs: 'text/bg', unpaired })
})

test.each([
  ['--text: #fff; --bg: #fff', '', 'text/bg!'],
  [`${PAGE} --tip-text: #333; --tip-bg: #444`, '', 'text/bg tip-text/tip-bg!'],
  [`${PAGE} --go: navy; --go-foreground: navy`, '', 'text/bg go-foreground/go!'],
  [
    `${PAGE} --text-tip: navy; --bg-tip: navy`,
    '.dark { --text-tip: #fff }',
    'text/bg text-tip/bg-tip! text-tip/bg-tip',
  ],
  ['--bg: #fff; --text-primary: #aaa; --bg-primary: #000', '', 'text-primary/bg!'],
])('colours that meet still fail: %s', (variables, rules, pairs) => {
  expect(check(variables, rules).pairs).toBe(pairs)
})

test("beside a card's surface, the first background is the page", () => {
  const { pairs } = check('--text-primary: #111; --surface: #eee; --bg-primary: #fff')
  expect(pairs).toBe('text-primary/bg-primary text-primary/surface')
})

test('a pair that only repeats another is not listed as unpaired', () => {
  const variables = `${PAGE} --tip-text: var(--text); --tip-bg: var(--bg)`
  expect(check(variables)).toMatchObject({ pairs: 'text/bg', unpaired: undefined })
})

test('the report ends with what was not paired', () => {
  const { stdout, status } = command({ 'a.css': `${PAGE} --text-danger: red` }, 'check')
  expect([status, stdout]).toEqual([0, expect.stringMatching(/0 failed\.\nCould not pair "text-danger".*--pair/)])
})
