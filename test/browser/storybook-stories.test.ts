import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { build } from 'vite'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { alias } from '../../vite.config.js'
import { background, watchConsole, withOnePage } from '../support/pages.js'
import { buildStorybook, serve } from './storybook-build.js'

const { origin, close } = await buildStorybook('.storybook')
afterAll(close)

const entries = Object.values((await (await fetch(`${origin}/index.json`)).json()).entries)
const docsPages = entries.filter(({ type }) => type === 'docs')
const stories = entries.filter(({ type }) => type === 'story')
const stillStories = stories.filter(({ tags }) => tags.includes('dev'))

const emptyPage = withOnePage('chromium', `${origin}/index.json`)
const patience = { timeout: 120_000 }
const eventually = read => expect.poll(read, patience)
const stored = page => page.evaluate(() => ({ ...localStorage }))

async function openPage(viewport = { width: 1600, height: 1000 }) {
  const page = await emptyPage()
  page.setDefaultTimeout(patience.timeout)
  await page.setViewportSize(viewport)
  return page
}

/** A story has finished after its play function, if it has one. */
const finished = page => page.waitForFunction(() => window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished'))

async function showStory(page, id) {
  await page.goto(`${origin}/iframe.html?id=${id}`)
  await finished(page)
}

test('the sidebar has every still story, and only test stories have a play function', () => {
  const playing = stories.filter(({ tags }) => tags.includes('play-fn'))
  expect(playing).not.toEqual([])
  expect(playing.filter(({ tags }) => tags.includes('dev') || tags.includes('autodocs'))).toEqual([])
  expect(docsPages.map(({ title }) => title)).toEqual([...new Set(stillStories.map(({ title }) => title))])
})

test.each(stillStories)('$id opens at its top, fits a phone, and stores and prints nothing', async ({ id }) => {
  const page = await openPage({ width: 360, height: 640 })
  const printed = watchConsole(page)
  await showStory(page, id)
  await page.getByRole('heading').first().waitFor()
  const view = await page.evaluate(() => ({
    scrollY,
    width: document.documentElement.scrollWidth,
    focus: document.activeElement.localName,
  }))
  expect([view, await stored(page), printed]).toEqual([{ scrollY: 0, width: 360, focus: 'body' }, {}, []])
})

test("a visitor's theme outlasts every story of the studio, its tests too, and a reload of each", async () => {
  const page = await openPage()
  const studio = 'themes-theme-studio--theme-studio'
  await showStory(page, studio)
  const plain = await background(page)
  await page.getByRole('button', { name: 'Violet' }).click()
  await page.getByRole('button', { name: 'Apply to the page' }).click()
  await eventually(() => background(page)).not.toBe(plain)
  const [applied, entries] = [await background(page), await stored(page)]
  expect(entries).toHaveProperty('themebind-overrides')

  for (const { id } of stories.filter(({ importPath }) => importPath.includes('/studio/'))) {
    await showStory(page, id)
    await page.reload()
    await finished(page)
    // A play function that fails early would never reach its Apply and Reset.
    const failure = await page.evaluate(() => window.__STORYBOOK_ADDONS_CHANNEL__.last('playFunctionThrewException'))
    expect(failure, id).toBeUndefined()
    await showStory(page, studio)
    expect([await background(page), await stored(page)], id).toEqual([applied, entries])
  }
})

test('leaving a test story by the sidebar gives the visitor their own storage back', async () => {
  const page = await openPage()
  const frame = page.frameLocator('#storybook-preview-iframe')
  await page.goto(`${origin}/?path=/story/tests-tokens--pinned`)
  await frame.getByRole('heading', { name: 'Tokens' }).waitFor()
  const write = key => frame.locator('body').evaluate((_, name) => localStorage.setItem(name, 'yes'), key)
  await write('by-test')
  await page.getByRole('button', { name: 'Scopes' }).click()
  await frame.getByRole('heading', { name: 'Nested scopes' }).waitFor()
  await write('by-visitor')
  expect(Object.keys(await stored(page)).filter(key => key.startsWith('by-'))).toEqual(['by-visitor'])
})

/** A click as a visitor makes it, which does not wait for its target to take clicks. */
async function clickOver(page, locator) {
  const { x, y, width, height } = await locator.boundingBox()
  await page.mouse.click(x + width / 2, y + height / 2)
}

test.each([
  ['themes-view-transition--view-transition', /Switch to night/, /Switch to day/],
  ['themes-app--overview', /^dark$/, /^light$/],
])('%s takes a click while the theme is switching', async (id, toDark, toLight) => {
  const page = await openPage()
  await showStory(page, id)
  await page.addStyleTag({ content: '::view-transition-group(*) { animation-duration: 1000s }' })
  const mode = () => page.evaluate(() => document.documentElement.dataset.mode)
  await clickOver(page, page.getByText(toDark))
  await eventually(mode).toBe('dark')
  await page.evaluate(() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))))
  await clickOver(page, page.getByText(toLight))
  await eventually(mode).toBe('light')
})

/** What a visitor can copy from a Docs page: the code of each story, and the files at its end. */
async function copyFrom(page, id) {
  await page.goto(`${origin}/iframe.html?viewMode=docs&id=${id}`)
  await page.locator('.docs-story').first().getByRole('heading').first().waitFor()
  const examples = []
  for (const story of await page.locator('.sb-anchor').all()) {
    await page.evaluate(() => navigator.clipboard.writeText(''))
    await story.getByRole('button', { name: 'Copy code' }).click()
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
    await eventually(clipboard).not.toBe('')
    const title = await story.locator('.docs-story :is(h1, h2)').first().textContent()
    examples.push({ code: await clipboard(), title })
  }
  const closed = page.locator('details.docs-file')
  await closed.evaluateAll(all => all.forEach(details => (details.open = true)))
  await eventually(() => closed.locator('pre.prismjs').count()).toBe(await closed.count())
  const files = await closed.evaluateAll(all =>
    all.map(details => ['summary', 'pre.prismjs'].map(part => details.querySelector(part).textContent)),
  )
  return { examples, files }
}

const hostPage = path => `<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module">
  import { createElement, StrictMode } from 'react'
  import { createRoot } from 'react-dom/client'
  import Example from './${path}'
  createRoot(document.querySelector('#root')).render(createElement(StrictMode, null, createElement(Example)))
</script>`

test.each(docsPages)('what is copied from $id runs in an app of its own', async ({ id, title }) => {
  const page = await openPage()
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  const printed = watchConsole(page)
  const { examples, files } = await copyFrom(page, id)
  expect(examples).toHaveLength(stillStories.filter(story => story.title === title).length)

  // Inside the checkout, so that React is found.
  await mkdir('.scratch', { recursive: true })
  const root = resolve(await mkdtemp('.scratch/copied-'))
  onTestFinished(() => rm(root, { recursive: true }))
  for (const [at, { code }] of examples.entries()) {
    const path = /^\/\/ (\S+\.tsx)/.exec(code)[1]
    for (const [name, text] of [...files, [path, code], ['index.html', hostPage(path)]]) {
      const file = join(root, String(at), name)
      await mkdir(dirname(file), { recursive: true })
      await writeFile(file, text)
    }
  }
  const input = examples.map((_, at) => `${root}/${at}/index.html`)
  await build({ root, configFile: false, logLevel: 'error', resolve: { alias }, build: { rolldownOptions: { input } } })
  const app = await serve(`${root}/dist`)
  onTestFinished(app.close)

  for (const [at, example] of examples.entries()) {
    await page.goto(`${app.origin}/${at}/index.html`)
    await page.getByRole('heading', { name: example.title }).first().waitFor()
    expect(await background(page)).toBe('rgb(246, 246, 248)')
  }
  expect(printed).toEqual([])
})
