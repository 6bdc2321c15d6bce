import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, expect, inject, test } from 'vitest'
import { chromiumOptions } from '../support/browsers.js'
import { fromRoot } from '../support/bundle.js'
import { copyApp, run } from './consumer.js'

// The plugin knows these tools by the names of their own plugins. They are large, so the project's are linked in.
const { folder, remove } = await copyApp('vite-tools')
afterAll(remove)
const installed = join(folder, 'node_modules')
mkdirSync(join(installed, 'themebind'), { recursive: true })
await run(join(installed, 'themebind'), 'tar', '-xzf', inject('tarball'), '--strip-components', '1')
for (const name of readdirSync(fromRoot('node_modules')).filter(each => each === '.bin' || !each.startsWith('.')))
  symlinkSync(fromRoot(`node_modules/${name}`), join(installed, name), 'junction')

test("under Vitest, in jsdom and a browser, the Vite plugin leaves the tests' page alone", async () => {
  writeFileSync(join(folder, 'chromium.json'), JSON.stringify(chromiumOptions()))
  const printed = await run(folder, 'node_modules/.bin/vitest', 'run')
  expect(stripVTControlCharacters(printed)).toMatch(/Tests +2 passed \(2\)/)
})

test("under Storybook, the Vite plugin leaves the stories' page alone", async () => {
  await run(folder, 'node_modules/.bin/storybook', 'build', '--preview-only', '--test')
  const page = readFileSync(join(folder, 'storybook-static/iframe.html'), 'utf8')
  expect(page).toContain('storybook-root')
  expect(page).not.toContain('themebind')
})
