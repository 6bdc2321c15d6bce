import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { createConsumer, run } from './consumer.js'

const { folder, remove } = await createConsumer()
afterAll(remove)

test('the core, server and worker entry points work without React', async () => {
  const program = `
    import { createStore, derive, ThemeManager } from 'themebind'
    import { readThemeCookies } from 'themebind/server'
    import { connectStore } from 'themebind/worker'
    const count = createStore(21)
    console.log(derive(() => count.getSnapshot() * 2).getSnapshot(), readThemeCookies(new ThemeManager(), 'theme=dark').theme, typeof connectStore)`
  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false)
  expect(await run(folder, 'node', '--input-type=module', '--eval', program)).toBe('42 dark function\n')
})

test('the command is installed', async () => {
  writeFileSync(join(folder, 'globals.css'), ':root { --ink: #000 } .dark { --ink: #fff }')
  await run(folder, join(folder, 'node_modules/.bin/themebind'), 'import', 'globals.css', '--out', 'theme.ts')
  expect(existsSync(join(folder, 'theme.ts'))).toBe(true)
})
