import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { themesOf } from '../import/comparison.js'
import { SHAPES } from '../import/shapes.js'
import { follow } from '../import/steps.js'
import { command } from '../import/support.js'
import { launch } from '../support/browsers.js'
import { bundle } from '../support/bundle.js'

let browser, page, files
beforeAll(async () => {
  browser = await launch('chromium')
  page = await browser.newPage()
  await page.route('**/*', route => {
    const name = new URL(route.request().url()).pathname.slice(1)
    const contentType = { css: 'text/css', js: 'text/javascript', html: 'text/html' }[name.split('.').at(-1)]
    return route.fulfill({ contentType, body: files[name] ?? '' })
  })
})
afterAll(() => browser?.close())

async function open(site, { html = site.html ?? '', body = '', system = 'light' }) {
  const script = site['app.js'] ? '<script type="module" src="app.js"></script>' : ''
  const index = `<!doctype html><html ${html}><link rel="stylesheet" href="app.css">${script}<body ${body}><p>Text`
  files = { ...site, 'index.html': index }
  await page.emulateMedia({ colorScheme: system })
  await page.goto('http://localhost/index.html')
}

/** The variables of the content, and the colours that a rule gave it. */
const look = () =>
  page.$eval('p', content =>
    ['--bg', '--fg', '--gap', 'color', 'outline-color'].map(name => getComputedStyle(content).getPropertyValue(name)),
  )

test.each(Object.entries(SHAPES))('after the printed steps, the switch works for %s', async (_, shape) => {
  const { css, night, themes, starts = [0, 1], edits } = shape
  // The text's usual colour follows color-scheme, which only the manager sets.
  const original = { 'app.css': `${css}\n:where(body) { color: black }`, ...(night && { 'night.css': night }) }
  const expected = []
  for (const [, shown] of themes) expected.push(await open(original, shown).then(look))
  expect(new Set(expected.map(String)).size).toBe(themes.length)

  const { stdout, steps, folder } = command(original, 'import')
  expect(steps.findIndex(step => step.includes('@layer themebind;'))).toBe(edits)
  const manager = stdout.match(/^ {2}(import|export) .*/gm).join('\n')
  const contents = `${manager.replace("'./theme'", JSON.stringify(join(folder, 'theme.ts')))}
    document.head.appendChild(document.createElement('style')).textContent = themes.css
    localStorage.clear()
    themes.attach(document.documentElement)
    Object.assign(window, { themes, axes })`
  const site = { ...steps.reduce(follow, original), 'app.js': await bundle({ contents }) }

  for (const [at, system] of ['light', 'dark'].entries()) {
    await open(site, { system })
    expect(await look(), `the start on a ${system} system`).toEqual(expected[starts[at]])
    expect(themesOf(await page.evaluate(() => window.axes))).toHaveLength(themes.length)
    for (const [index, [theme]] of themes.entries()) {
      await page.evaluate(choice => window.themes.apply(choice), theme)
      expect(await look(), `${JSON.stringify(theme)} on a ${system} system`).toEqual(expected[index])
    }
  }
  const { html: __, 'app.js': ___, ...mended } = site
  expect(command(mended, 'import').steps.filter(step => step.includes('.css'))).toEqual([])
})
