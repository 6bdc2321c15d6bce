// Rewrites docs/images from a running Storybook: node .storybook/screenshots.js [its URL]
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const fromRoot = path => fileURLToPath(new URL(`../${path}`, import.meta.url))
const origin = process.argv[2] ?? 'http://localhost:6006'

/** Each image is one story, in one or more themes side by side. */
const images = {
  app: { story: 'themes-app--overview', themes: ['mode:light', 'mode:dark;brand:fern'] },
  bank: { story: 'state-bank--deleted-while-open', themes: ['mode:light'] },
  tracker: { story: 'state-tracker--tracker', themes: ['mode:light'] },
  player: { story: 'state-player--player', themes: ['mode:dark'] },
  worker: { story: 'state-worker--stopped', themes: ['mode:dark;brand:fern'] },
  'save-queue': { story: 'state-save-queue--save-queue', themes: ['mode:light'] },
  studio: { story: 'themes-theme-studio--theme-studio', themes: ['mode:light'], width: 1500 },
  scopes: { story: 'themes-scopes--nested', themes: ['mode:light'] },
}

const { module: browsers } = await runnerImport(fromRoot('test/support/browsers.ts'))
const browser = await browsers.launch('chromium')
const page = await browser.newPage()
page.setDefaultTimeout(120_000)

async function capture(story, theme) {
  await page.goto(`${origin}/iframe.html?id=${story}&globals=${theme}`)
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished')
  const png = await page.screenshot({ fullPage: true })
  return `<img src="data:image/png;base64,${png.toString('base64')}">`
}

try {
  for (const [name, { story, themes, width = 900 }] of Object.entries(images)) {
    await page.setViewportSize({ width, height: 300 })
    let shots = ''
    for (const theme of themes) shots += await capture(story, theme)
    await page.goto('about:blank')
    await page.setContent(`<!doctype html><body style="margin: 0; display: flex; width: max-content">${shots}`)
    await page.screenshot({ path: fromRoot(`docs/images/${name}.png`), fullPage: true })
  }
} finally {
  await browser.close()
}
