import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { themesOf } from '../import/comparison.js'
import { SHAPES } from '../import/shapes.js'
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

/** Removes the at-rule that starts a text, and the brace that closes it. */
function unwrap(text) {
  let depth = 0
  const end = [...text].findIndex(char => (char === '{' ? !++depth : char === '}' && !--depth))
  return text.slice(text.indexOf('{') + 1, end) + text.slice(end + 1)
}

/** Does one step to the text of the files, at the line and column that it gives. */
function follow(site, step) {
  const [first, second] = Array.from(step.matchAll(/`(.*?)`/g), ([, code]) => code)
  if (step.startsWith('Give <html> the class')) return { ...site, html: `class="${first}"` }
  const [, file, line = 1, column = 1, what] = /^(\w+\.css)(?::(\d+):(\d+))?: (.*)/.exec(step)
  const at = site[file].split('\n', line - 1).join('\n').length + Number(line > 1) + (column - 1)
  const rest = site[file].slice(at)
  const done = text => ({ ...site, [file]: site[file].slice(0, at) + text })
  if (/^Add .* as the first line/.test(what)) return done(`${first}\n${rest}`)
  if (what.startsWith('Remove `color-scheme`')) return done(rest.replace(/color-scheme:[^;}]*;?/, ''))
  if (/^Remove `[^`]*`$/.test(what)) return done(rest.replace(first, ''))
  expect(rest.slice(0, first.length)).toBe(first)
  return done(what.startsWith('Replace') ? second + rest.slice(first.length) : unwrap(rest))
}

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
