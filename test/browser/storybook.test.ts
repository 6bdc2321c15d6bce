import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import axe from 'axe-core'
import type { Browser, Page } from 'playwright'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { themes, type Theme } from '../../stories/theme/themes.js'
import { tokens } from '../../stories/theme/tokens.js'
import { launch } from '../support/browsers.js'
import { freePort } from '../support/programs.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const patience = { timeout: 120_000, interval: 200 }

let cache: string
let server: ChildProcess
let log = ''
let origin: string
let browser: Browser
let page: Page

beforeAll(async () => {
  const port = await freePort()
  origin = `http://127.0.0.1:${port}`
  // An empty cache, as on a fresh clone. It also leaves a running `npm start` undisturbed.
  cache = await mkdtemp(join(tmpdir(), 'themebind-storybook-'))
  const flags = ['--host', '127.0.0.1', '--exact-port', '--ci', '--disable-telemetry', '--no-version-updates']
  server = spawn(process.execPath, ['node_modules/.bin/storybook', 'dev', '--port', String(port), ...flags], {
    cwd: root,
    env: { PATH: process.env.PATH, HOME: cache, CACHE_DIR: cache },
  })
  for (const stream of [server.stdout, server.stderr]) stream?.on('data', chunk => (log += chunk))
  await vi.waitFor(() => expect(server.exitCode !== null || log.includes('Storybook ready'), log).toBe(true), patience)
  expect(server.exitCode, log).toBeNull()
  browser = await launch('chromium')
})

afterAll(async () => {
  await browser?.close()
  if (server?.kill('SIGKILL')) await once(server, 'exit')
  await rm(cache, { recursive: true, force: true })
})

beforeEach(async ({ onTestFailed }) => {
  onTestFailed(() => console.error(`Storybook's log:\n${log}`))
  page = await browser.newPage({ viewport: { width: 1600, height: 1000 }, colorScheme: 'light' })
  page.setDefaultTimeout(patience.timeout)
})

afterEach(() => page.close())

const toRgb = (hex: string) => `rgb(${[1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16)).join(', ')})`
const preview = () => page.frameLocator('#storybook-preview-iframe')
const pick = (name: string) => preview().getByText(name, { exact: true }).click()
const toolbarControl = (axis: string) => page.getByRole('button', { name: new RegExp(`^Theme: ${axis}`) })

async function open(query = '') {
  await page.goto(`${origin}/${query}`)
  await preview().getByLabel('Sites online').waitFor()
}

async function chooseInToolbar(axis: string, value: string) {
  await toolbarControl(axis).click()
  await page.getByRole('option', { name: `${axis}: ${value}` }).click()
}

/** Waits until the story's attributes and computed styles are those of `theme`. */
async function expectTheme(theme: Theme) {
  const { color, accent, size } = tokens.resolve(theme)
  const read = () =>
    preview()
      .getByRole('button', { name: 'Add site' })
      .evaluate(button => ({
        ...Object.fromEntries(Object.entries(document.documentElement.dataset)),
        page: getComputedStyle(document.body).backgroundColor,
        button: getComputedStyle(button).backgroundColor,
        height: getComputedStyle(button).height,
      }))
  await expect
    .poll(read, patience)
    .toMatchObject({ ...theme, page: toRgb(color.page), button: toRgb(accent.solid), height: size.control })
}

test('opens on the app, in the default theme', async () => {
  await open()
  expect(new URL(page.url()).searchParams.get('path')).toBe('/story/themes-app--overview')
  await expectTheme({ mode: 'light', brand: 'iris', density: 'comfortable' })
})

test('the toolbar has a control per axis, which lists its preferences', async () => {
  await open()
  expect(await page.getByRole('button', { name: /^Theme: / }).count()).toBe(Object.keys(themes.axes).length)
  for (const [axis, { preferences }] of Object.entries(themes.axes)) {
    await toolbarControl(axis).click()
    await expect
      .poll(() => page.getByRole('option').allInnerTexts(), patience)
      .toEqual(preferences.map(value => `${axis}: ${value}`))
    await page.keyboard.press('Escape')
    await page.getByRole('listbox').waitFor({ state: 'hidden' })
  }
})

test("the toolbar switches each axis, and the app's pickers follow", async () => {
  await open()
  await chooseInToolbar('mode', 'dark')
  await expectTheme({ mode: 'dark', brand: 'iris', density: 'comfortable' })
  await chooseInToolbar('brand', 'fern')
  await expectTheme({ mode: 'dark', brand: 'fern', density: 'comfortable' })
  await chooseInToolbar('density', 'compact')
  await expectTheme({ mode: 'dark', brand: 'fern', density: 'compact' })
  for (const name of ['dark', 'fern', 'compact']) await preview().getByRole('radio', { name, checked: true }).waitFor()
})

test("the app's pickers switch each axis, and `system` follows the system", async () => {
  await open()
  await pick('dark')
  await expectTheme({ mode: 'dark', brand: 'iris', density: 'comfortable' })
  await pick('ember')
  await expectTheme({ mode: 'dark', brand: 'ember', density: 'comfortable' })
  await pick('compact')
  await expectTheme({ mode: 'dark', brand: 'ember', density: 'compact' })
  await pick('system')
  await expectTheme({ mode: 'light', brand: 'ember', density: 'compact' })
  await page.emulateMedia({ colorScheme: 'dark' })
  await expectTheme({ mode: 'dark', brand: 'ember', density: 'compact' })
})

test("a toolbar control leaves alone what the app's pickers set on other axes", async () => {
  await open()
  await pick('dark')
  await expectTheme({ mode: 'dark', brand: 'iris', density: 'comfortable' })
  await chooseInToolbar('brand', 'fern')
  await expectTheme({ mode: 'dark', brand: 'fern', density: 'comfortable' })
})

test('a link carries a theme', async () => {
  await open('?path=/story/themes-app--overview&globals=mode:dark;brand:fern')
  await expectTheme({ mode: 'dark', brand: 'fern', density: 'comfortable' })
})

test('the toolbar follows a picker inside the story, and can then go back', async () => {
  await open()
  await pick('dark')
  await toolbarControl('mode').filter({ hasText: 'mode: dark' }).waitFor()
  await chooseInToolbar('mode', 'system')
  await expectTheme({ mode: 'light', brand: 'iris', density: 'comfortable' })
})

test('the toolbar can go back while a render is under way, when Storybook folds both changes into one', async () => {
  // Without a view transition, the pick is reported at once.
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await open()
  await preview()
    .getByRole('radio', { name: 'dark' })
    .evaluate(radio => {
      const channel = window.__STORYBOOK_ADDONS_CHANNEL__
      channel.emit('forceReRender')
      radio.click()
      channel.emit('updateGlobals', { globals: { mode: 'system', brand: 'fern' } })
    })
  await expectTheme({ mode: 'light', brand: 'fern', density: 'comfortable' })
})

test.each(['light', 'dark'] as const)('on a %s system, a docs page is readable and shows the source', async mode => {
  await page.emulateMedia({ colorScheme: mode })
  await page.goto(`${origin}/iframe.html?viewMode=docs&id=themes-tokens--docs`)
  const shown: Theme[] = [
    { mode, brand: 'iris', density: 'comfortable' },
    { mode: 'dark', brand: 'ember', density: 'comfortable' },
  ]
  const readBoxes = () =>
    page
      .locator('.docs-story')
      .evaluateAll(all => all.map(box => getComputedStyle(box)).map(box => [box.color, box.backgroundColor]))
  await expect
    .poll(readBoxes, patience)
    .toEqual(shown.map(theme => tokens.resolve(theme).color).map(color => [color.text, color.page].map(toRgb)))

  const wrapper = await page.locator('.sbdocs-wrapper').evaluate(docs => getComputedStyle(docs).colorScheme)
  expect(wrapper).toBe(mode)

  await page.locator('summary', { hasText: 'stories/tokens/token-groups.tsx' }).click()
  await page.locator('details pre').filter({ hasText: 'export function Swatches' }).waitFor()

  await page.addScriptTag({ content: axe.source })
  const unreadable = await page.evaluate(async () => {
    // The colours of highlighted code are Storybook's own.
    const { violations } = await window.axe.run(
      { include: '.sbdocs-wrapper', exclude: 'pre' },
      { runOnly: 'color-contrast' },
    )
    return violations.flatMap(({ nodes }) => nodes.map(node => node.html))
  })
  expect(unreadable).toEqual([])
})
