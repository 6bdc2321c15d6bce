import { auditContrast } from 'themebind/import'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { fixture, importCss, importJson, load, token } from '../import/support.js'
import { launch } from '../support/browsers.js'

let browser, page
beforeAll(async () => {
  browser = await launch('chromium')
  page = await browser.newPage()
})
afterAll(() => browser?.close())

const show = (css, body = '') => page.setContent(`<!doctype html><style>${css}</style><body>${body}`)
const computed = (selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property)

test('Chromium accepts the value of every type for its kind of property', async () => {
  const { css, tokens } = await load(fixture('every-type.json'))
  const { color, body, ...others } = tokens.vars
  const properties = {
    gap: 'width',
    family: 'font-family',
    weight: 'font-weight',
    time: 'transition-duration',
    ease: 'transition-timing-function',
    ratio: 'line-height',
    stroke: 'border-style',
    line: 'border',
    fade: 'transition',
    lift: 'box-shadow',
    wash: 'background-image',
  }
  const cases = [
    ...Object.values(color).map(variable => ['color', variable]),
    ...Object.entries(body).map(([key, variable]) => [key.replace(/[A-Z]/, '-$&').toLowerCase(), variable]),
    ...Object.entries(others).map(([key, variable]) => [properties[key], variable]),
  ]
  expect(cases).toHaveLength(33)
  await show(css)
  for (const [property, variable] of cases) {
    const value = await computed('body', variable.slice(4, -1))
    expect(await page.evaluate(pair => CSS.supports(...pair), [property, value]), `${property}: ${value}`).toBe(true)
  }
})

test('an alias on the root follows its target into a nested theme', async () => {
  const fromTokens = await load(fixture('every-type.json'))
  await show(fromTokens.css, '<p data-theme="dark"><b data-theme="light">')
  expect([await computed('p', '--color-link'), await computed('b', '--color-link')]).toEqual(['#eaeaf4', '#1a1a2e'])

  const fromCss = await importCss(':root { --ink: black; --link: var(--ink) } .dark { --ink: white }')
  await show(fromCss.css, '<p class="dark">')
  expect([await computed('body', '--link'), await computed('p', '--link')]).toEqual(['black', 'white'])
})

test('the generated stylesheet gives the root the variables that the original does', async () => {
  const original = `
    @layer base { :root { --a: 1; --b: 1; --sum: calc(var(--a) + var(--b)) } }
    .dark { --a: 2; --night: 2 }
    .theme-moss { --b: 3; --a: 3 } .theme-moss.dark { --a: 4; --both: 4 }
    .theme-sand { --b: 5 }`
  const { css } = await importCss(original)
  const snapshot = async (sheet, classes) => {
    await show(sheet)
    await page.evaluate(text => (document.documentElement.className = text), classes)
    return Promise.all(['a', 'b', 'sum', 'night', 'both'].map(name => computed('html', `--${name}`)))
  }
  for (const classes of ['', 'dark', 'theme-moss', 'theme-moss dark', 'theme-sand', 'theme-sand dark']) {
    expect(await snapshot(css, classes), classes).toEqual(await snapshot(original, classes))
  }
})

test('text that looks like CSS or HTML stays one value', async () => {
  const odd = '"; } body { display: none } </style><p> \\ /*'
  const { css } = await importJson({ [odd]: token('number', 1), label: token('text', odd), last: token('number', 2) })
  await show(`${css} body { content: var(--label) }`)
  expect(JSON.parse(await computed('body', 'content'))).toBe(odd)
  expect([await computed('body', 'display'), await computed('body', '--last'), await page.$('p')]).toEqual([
    'block',
    '2',
    null,
  ])
})

test.each([
  'oklch(0.7 0.35 140)',
  'lab(50 80 -90 / 0.6)',
  'color(display-p3 0 1 0 / 0.5)',
  'color-mix(in oklch, teal 30%, gold)',
  'color(rec2020 0.9 0.1 0.2)',
])('the audit sees %s as Chromium paints it', async color => {
  const [{ textColor }] = auditContrast(await importCss(`--background: #204060; --foreground: ${color}`))
  const painted = await page.evaluate(
    fills => {
      const context = new OffscreenCanvas(1, 1).getContext('2d')
      for (context.fillStyle of fills) context.fillRect(0, 0, 1, 1)
      return [...context.getImageData(0, 0, 1, 1).data]
    },
    ['#204060', color],
  )
  const gaps = textColor.match(/\w\w/g).map((byte, at) => Math.abs(parseInt(byte, 16) - painted[at]))
  expect(Math.max(...gaps)).toBeLessThanOrEqual(1)
})
