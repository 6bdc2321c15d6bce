import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ThemeManager } from 'themebind'
import { importTheme } from 'themebind/import'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { attributesOf, findDifferences } from '../import/comparison.js'
import { NAMES, randomStylesheets } from '../import/random-stylesheets.js'
import { follow } from '../import/steps.js'
import { command, folderOf, importCss } from '../import/support.js'
import { launch } from '../support/browsers.js'

let browser, page
beforeAll(async () => {
  browser = await launch('chromium')
  page = await browser.newPage({ viewport: { width: 1300, height: 800 } })
})
afterAll(() => browser?.close())

/** The variables that a warning of a difference names, and those that use them. */
function excusedBy(warnings, css) {
  const telling = warnings
    .filter(warning => !/are unset there|loses to a rule|which these files do not set/.test(warning))
    .join()
  const excused = NAMES.filter(name => telling.includes(`"${name}"`))
  for (const name of NAMES) if (excused.some(used => RegExp(`--${name}: var\\(--${used}`).test(css))) excused.push(name)
  return new Set(excused)
}

test('in generated stylesheets, every difference from Chromium is named in a warning', async () => {
  const [seed, count] = [Number(process.env.SEED ?? 1), Number(process.env.SHEETS ?? 300)]
  const path = join(folderOf({}), 'theme.css')
  const imports = []
  for (const css of randomStylesheets(seed, count)) {
    writeFileSync(path, css)
    const theme = await importTheme(path).catch(error => void expect(error.message).toContain('No tokens could be'))
    if (theme) imports.push({ css, theme, names: NAMES, excused: excusedBy(theme.warnings, css) })
  }
  const differences = await findDifferences(page, imports)
  const silent = imports.flatMap(({ css, excused }, at) => {
    const difference = differences[at].find(({ name }) => !excused.has(name))
    return difference ? [{ css, ...difference }] : []
  })
  expect(silent.sort((a, b) => a.css.length - b.css.length).slice(0, 3)).toEqual([])
  // Warning of everything would pass too.
  const compared = imports.reduce((sum, { excused }) => sum + NAMES.length - excused.size, 0)
  expect(compared).toBeGreaterThan((count * NAMES.length) / 3)
})

test('in generated stylesheets, the printed steps leave each theme the same on every system', async () => {
  const imports = []
  for (const sheet of randomStylesheets(Number(process.env.SEED ?? 1), Number(process.env.SHEETS ?? 150))) {
    // No manager runs here to set color-scheme.
    const original = sheet.replaceAll('light-dark(', 'pair(')
    const { status, steps, folder } = command({ 'a.css': original }, 'import')
    if (status) continue
    const theme = await importTheme(join(folder, 'a.css'))
    const kept = steps.reduce(follow, { 'a.css': original })['a.css']
    const css = kept + new ThemeManager({ ...theme, layer: 'themebind' }).css
    // The steps answer the warnings that a rule now follows the theme.
    const warnings = theme.warnings.filter(warning => !/now follow the/.test(warning))
    imports.push({ css, kept, original, theme, names: NAMES, excused: excusedBy(warnings, original) })
  }
  const differences = await findDifferences(page, imports, true)
  const silent = imports.flatMap(({ original, kept, excused }, at) => {
    const difference = differences[at].find(({ name }) => !excused.has(name))
    return difference ? [{ original, kept, ...difference }] : []
  })
  expect(silent.sort((a, b) => a.kept.length - b.kept.length).slice(0, 6)).toEqual([])
  expect(imports.filter(({ kept }) => kept.includes(':where([data-')).length).toBeGreaterThan(5)
})

/** Shows an import in a theme, after the stylesheet `kept`, and gives a function that reads a variable of the content. */
async function show(manager, theme, kept = '') {
  const attributes = Object.entries(attributesOf(manager, theme)).map(([name, value]) => `${name}="${value}"`)
  await page.setContent(
    `<!doctype html><html ${attributes.join(' ')}><style>${kept}</style><style>${manager.css}</style><p>`,
  )
  return name => page.$eval('p', (content, property) => getComputedStyle(content).getPropertyValue(property), name)
}

test('a media query that is left out goes on working beside a manager in a layer, as its warning says', async () => {
  const kept = `:root { --gutter: 8px; --paper: white } .dark { --paper: black }
    @media (min-width: 800px) { :root { --gutter: 24px } }`
  const { axes, tokens, warnings } = await importCss(kept)
  expect(warnings).toEqual([expect.stringMatching(/"gutter".*without a layer, the generated rule overrides it/)])
  const gutter = async options => (await show(new ThemeManager({ axes, tokens, ...options }), {}, kept))('--gutter')
  expect([await gutter({ layer: 'themebind' }), await gutter({})]).toEqual(['24px', '8px'])
})

test('the mode, and not the theme chosen for the other mode, gives the colours and the colour scheme', async () => {
  const manager = new ThemeManager(
    await importCss(`
      [data-color-mode=light][data-light-theme=light], [data-color-mode=dark][data-dark-theme=light] { --paper: white }
      [data-color-mode=light][data-light-theme=dark], [data-color-mode=dark][data-dark-theme=dark] { --paper: black }`),
  )
  for (const [mode, paper] of Object.entries({ light: 'white', dark: 'black' })) {
    const read = await show(manager, { 'color-mode': mode })
    expect([await read('--paper'), await read('color-scheme')]).toEqual([paper, mode])
  }
})
