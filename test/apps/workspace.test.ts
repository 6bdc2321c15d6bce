import { appendFileSync, copyFileSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { watchConsole, withBrowser } from '../support/pages.js'
import { copyApp, createConsumer, run } from './consumer.js'
import { countStylesheets, MAIN_BROWSER, ONLY_DARK, openSlowly } from './first-paint.js'

describe('a pnpm workspace whose design system and app differ in their version of Testing Library', () => {
  const newPage = withBrowser(MAIN_BROWSER)
  const VITE = 'app/node_modules/.bin/vite'
  const LOCAL = ['--host', '127.0.0.1', '--port']
  let workspace
  // pnpm is installed elsewhere, so that the workspace has no themebind at its root.
  let tools
  const pnpm = (...args) => run(workspace.folder, join(tools.folder, 'node_modules/.bin/pnpm'), ...args)
  const install = () => pnpm('install', '--prefer-offline', '--no-frozen-lockfile')
  const countCopies = () =>
    new Set(['app', 'ui'].map(name => realpathSync(join(workspace.folder, name, 'node_modules/themebind')))).size

  beforeAll(async () => {
    tools = await createConsumer(undefined, 'npm pack', ['pnpm@10.34.10'])
    workspace = await copyApp('workspace')
    copyFileSync(inject('tarball'), join(workspace.folder, 'themebind.tgz'))
    await install()
    // This checks the types of both, and those of the design system under `isolatedDeclarations`.
    await pnpm('--recursive', 'build')
  })
  afterAll(() => Promise.all([workspace?.remove(), tools?.remove()]))

  test.each([
    ['a production build', ['preview']],
    ['development', []],
  ])('shares one theme and one graph in %s', async (_, command) => {
    expect(countCopies()).toBe(2)
    const page = await newPage()
    const origin = await workspace.start(VITE, ...command, 'app', ...LOCAL)
    const { printed, release, seen } = await openSlowly(page, origin, { stored: { theme: 'dark' }, token: '--page' })
    release()
    const texts = async () => [await page.textContent('button'), await page.textContent('output')]
    expect([await texts(), await seen(), await countStylesheets(page)]).toEqual([['Dark', '#000 0'], ONLY_DARK, 1])
    await page.click('button')
    expect([await texts(), printed]).toEqual([['Light', '#fff 2'], []])
    // The app's own rule wins its tie with the stylesheet.
    expect(await page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--radius'))).toBe('3px')
  })

  test("fails without the plugin and says why, until pnpm's `overrides` give the peer one version", async () => {
    writeFileSync(join(workspace.folder, 'bare.config.mjs'), "export default { build: { outDir: 'bare' } }")
    const bare = ['app', '--config', 'bare.config.mjs']
    await run(workspace.folder, VITE, 'build', ...bare)
    const page = await newPage()
    const printed = watchConsole(page)
    const origin = await workspace.start(VITE, 'preview', ...bare, ...LOCAL)
    await page.goto(origin)
    await expect.poll(() => printed.join(), { timeout: 60_000 }).toContain('two copies of themebind')
    expect(await page.textContent('#root')).toBe('')

    appendFileSync(join(workspace.folder, 'pnpm-workspace.yaml'), "overrides:\n  '@testing-library/react': 16.3.3\n")
    await install()
    expect(countCopies()).toBe(1)
    await run(workspace.folder, VITE, 'build', ...bare)
    await page.goto(origin)
    await page.click('button')
    expect(await page.textContent('output')).toBe('#000 2')
  })
})
