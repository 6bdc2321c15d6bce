import { afterAll, expect, test } from 'vitest'
import { withBrowser } from '../support/pages.js'
import { buildStorybook } from './storybook-build.js'

const { origin, close } = await buildStorybook('test/browser/storybook-site/.storybook')
afterAll(close)

const newPage = withBrowser('chromium')
const patience = { timeout: 120_000 }
const eventually = read => expect.poll(read, patience)

async function open(query) {
  const page = await newPage({ viewport: { width: 1400, height: 900 } })
  page.setDefaultTimeout(patience.timeout)
  await page.goto(`${origin}/${query}`)
  const frame = query.startsWith('iframe') ? page : page.frameLocator('#storybook-preview-iframe')
  const control = axis => page.getByRole('button', { name: RegExp(`^Theme: ${axis}`) })
  return {
    page,
    frame,
    story: (name, within = frame) => panelOf(within.getByRole('region', { name }).first()),
    toolbar: axis => () => control(axis).innerText(),
    async choose(axis, value) {
      await control(axis).click()
      await page.getByRole('option', { name: `${axis}: ${value}` }).click()
    },
    goTo: id => page.locator(`#${id}`).click(),
    stored: key => page.evaluate(name => localStorage.getItem(name), key),
    finishPlay: () => frame.locator('body').evaluate(() => window.finishPlay?.()),
  }
}

const panelOf = region => ({
  region,
  theme: () => region.getByRole('status').textContent(),
  press: name => region.getByRole('button', { name }).click(),
  clicks: () => region.getByRole('button', { name: 'Clicks' }).textContent(),
})

test("a play's theme ends with its story, though the visitor uses the toolbar and leaves meanwhile", async () => {
  const { story, toolbar, choose, goTo, stored, finishPlay } = await open('?path=/story/inline--playing')
  await eventually(story('Playing').theme).toBe('dark 100')
  await choose('size', '125')
  await eventually(story('Playing').theme).toBe('dark 125')
  await goTo('inline--first')
  await eventually(story('First').theme).toBe('light 125')
  expect(await story('First').region.getAttribute('data-first')).toBe('light')
  await finishPlay()
  await eventually(story('First').theme).toBe('light 125')
  expect([await toolbar('mode')(), await stored('theme-mode')]).toEqual(['mode: light', 'light'])
  await story('First').press('Pick dark')
  await eventually(toolbar('mode')).toBe('mode: dark')
})

test("a pick in a pinned story ends with it, and the next story's first render has its own theme", async () => {
  const { page, story, toolbar, goTo } = await open('?path=/story/inline--pinned')
  await story('Pinned').press('Pick dark')
  await eventually(story('Pinned').theme).toBe('dark 100')
  await goTo('inline--first')
  expect(await story('First').region.getAttribute('data-first')).toBe('light')
  expect([await toolbar('mode')(), page.url().includes('dark')]).toEqual(['mode: light', false])
})

test("the toolbar keeps a story's state, and its theme outlasts the undo", async () => {
  const { story, choose, goTo, stored } = await open('?path=/story/inline--first')
  await story('First').press('Clicks')
  await choose('mode', 'dark')
  await eventually(story('First').theme).toBe('dark 100')
  expect(await story('First').clicks()).toBe('Clicks: 1')
  await goTo('inline--second')
  expect([await story('Second').clicks(), await story('Second').theme()]).toEqual(['Clicks: 0', 'dark 100'])
  expect([await stored('clicks'), await stored('theme-mode')]).toEqual([null, 'dark'])
})

test('a picker on a Docs page themes both stories and the toolbar, and they keep their state and focus', async () => {
  const { story, toolbar, goTo, choose } = await open('?path=/docs/inline--docs')
  const [first, second] = [story('First'), story('Second')]
  await second.region.getByLabel('Note').fill('Typed')
  await first.press('Pick dark')
  await eventually(toolbar('mode')).toBe('mode: dark')
  const focused = await first.region.evaluate(() => document.activeElement.textContent)
  expect([await second.theme(), await second.region.getByLabel('Note').inputValue(), focused]).toEqual([
    'dark 100',
    'Typed',
    'Pick dark',
  ])
  await choose('mode', 'light')
  await eventually(second.theme).toBe('light 100')
  await first.press('Pick dark')
  await goTo('inline--pinned')
  await eventually(story('Pinned').theme).toBe('light 100')
  await goTo('inline--second')
  await eventually(second.theme).toBe('dark 100')
  await eventually(toolbar('mode')).toBe('mode: dark')
})

test('a story in a frame of its own follows the toolbar, and the toolbar its picker', async () => {
  const { frame, story, toolbar, choose } = await open('?path=/docs/framed--docs&globals=mode:dark')
  const inside = story('Inside', frame.frameLocator('iframe').first())
  await eventually(inside.theme).toBe('dark 100')
  await choose('size', '125')
  await eventually(inside.theme).toBe('dark 125')
  await inside.press('Pick light')
  await eventually(toolbar('mode')).toBe('mode: light')
})

test('an MDX page with no story is themed', async () => {
  const { frame, choose } = await open('?path=/docs/words--docs')
  const background = () => frame.getByTestId('swatch').evaluate(swatch => getComputedStyle(swatch).backgroundColor)
  await eventually(background).toBe('rgb(255, 255, 255)')
  await choose('mode', 'dark')
  await eventually(background).toBe('rgb(0, 0, 0)')
})

test('a frame that is opened alone keeps a pick through a reload, and stores nothing of its story', async () => {
  const { page, story } = await open('iframe.html?id=inline--first&globals=size:125')
  await story('First').press('Pick dark')
  await story('First').press('Clicks')
  await page.reload()
  expect([await story('First').theme(), await story('First').clicks()]).toEqual(['dark 125', 'Clicks: 0'])
})

test('a value that looks like a number comes back from the URL', async () => {
  const { story, toolbar } = await open('?path=/story/inline--first&globals=size:125')
  await eventually(story('First').theme).toBe('light 125')
  await eventually(toolbar('size')).toBe('size: 125')
})
