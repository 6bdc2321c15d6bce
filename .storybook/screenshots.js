// Rewrites docs/images from a running Storybook: node .storybook/screenshots.js [its URL]
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const fromRoot = path => fileURLToPath(new URL(`../${path}`, import.meta.url))
const origin = process.argv[2] ?? 'http://localhost:6006'

/** Each image is one story, in one or more themes side by side. A test story is shown as its play function left it. */
const images = {
  app: { story: 'themes-app--overview', themes: ['mode:light', 'mode:dark;brand:fern'] },
  bank: { story: 'tests-bank--deleted-while-open', themes: ['mode:light'] },
  tracker: { story: 'state-tracker--tracker', themes: ['mode:light'], texts: ['WEB-14', '0 in flight'] },
  player: { story: 'tests-player--playback', themes: ['mode:dark'] },
  worker: { story: 'state-worker--worker', themes: ['mode:dark;brand:fern'], texts: ['10,000'] },
  'save-queue': { story: 'tests-save-queue--quick-edits', themes: ['mode:light'] },
  studio: { story: 'themes-theme-studio--theme-studio', themes: ['mode:light'], width: 1500 },
  scopes: { story: 'themes-scopes--nested', themes: ['mode:light'] },
}

const { module: browsers } = await runnerImport(fromRoot('test/support/browsers.ts'))
const browser = await browsers.launch('chromium')
const page = await browser.newPage()
page.setDefaultTimeout(120_000)

async function capture(story, theme, texts) {
  await page.goto(`${origin}/iframe.html?id=${story}&globals=${theme}`)
  await page.waitForFunction(() => window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished'))
  for (const text of texts) await page.getByText(text).first().waitFor()
  await page.evaluate(() => document.activeElement.blur())
  const png = await page.screenshot({ fullPage: true })
  return `<img src="data:image/png;base64,${png.toString('base64')}">`
}

try {
  for (const [name, { story, themes, texts = [], width = 900 }] of Object.entries(images)) {
    await page.setViewportSize({ width, height: 300 })
    let shots = ''
    for (const theme of themes) shots += await capture(story, theme, texts)
    await page.goto('about:blank')
    await page.setContent(`<!doctype html><body style="margin: 0; display: flex; width: max-content">${shots}`)
    await page.screenshot({ path: fromRoot(`docs/images/${name}.png`), fullPage: true })
  }
} finally {
  await browser.close()
}
