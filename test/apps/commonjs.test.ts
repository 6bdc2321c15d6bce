import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { entries } from '../../scripts/entries.js'
import { fromRoot } from '../support/bundle.js'
import { createConsumer, run } from './consumer.js'

const { folder, remove } = await createConsumer('commonjs')
afterAll(remove)

const installed = createRequire(join(folder, 'package.json'))
const node = (...args) => run(folder, 'node', ...args)
const tool = (name, ...args) => run(folder, `node_modules/.bin/${name}`, ...args)
const dist = join(folder, 'node_modules/themebind/dist')
const filesIn = path => readdirSync(path, { recursive: true }).map(file => join(path, file))

describe('`require` and `import` get one copy', () => {
  test('in Node', async () => {
    expect(await node('src/main.mjs')).toBe('42\n')
  })

  test.each([['--platform=browser'], ['--platform=node'], ['--conditions=worker']])('in esbuild %s', async flag => {
    await tool('esbuild', 'src/main.mjs', '--bundle', '--outfile=out/esbuild.js', flag)
    expect(await node('out/esbuild.js')).toBe('42\n')
    expect(readFileSync(join(folder, 'out/esbuild.js'), 'utf8')).not.toContain('// node_modules/themebind/dist/cjs')
  })

  test.each(['web', 'node'])('in webpack for %s', async target => {
    const config = { context: folder, entry: './src/main.mjs', target, output: { path: join(folder, 'out') } }
    const stats = await new Promise((resolve, reject) =>
      installed('webpack')({ mode: 'production', ...config }, (error, result) =>
        error ? reject(error) : resolve(result),
      ),
    )
    expect(stats.toJson('errors-warnings')).toMatchObject({ errors: [], warnings: [] })
    expect(await node('out/main.js')).toBe('42\n')
  })

  test('in Vite', async () => {
    writeFileSync(
      join(folder, 'vite.config.mjs'),
      "export default { build: { lib: { entry: 'src/main.mjs', formats: ['es'], fileName: 'vite' } } }",
    )
    await tool('vite', 'build', '--outDir', 'out')
    expect(await node('out/vite.mjs')).toBe('42\n')
  })

  test.each(['src/main.mjs', 'src/count.cjs'])('in the files that a tracer lists for %s', async entry => {
    const { fileList } = await installed('@vercel/nft').nodeFileTrace([join(folder, entry)], { base: folder })
    expect([...fileList].filter(file => file.includes('dist/cjs'))).toEqual([])
    // A copy with its own node_modules/themebind, so that only the listed files can be found.
    const copy = join(folder, 'traced', entry)
    for (const file of fileList) cpSync(join(folder, file), join(copy, file))
    expect(await node(join(copy, entry))).toBe(entry.endsWith('.mjs') ? '42\n' : '')
  })
})

describe('the oldest TypeScript', () => {
  const everyEntry = entries.map(({ name }, at) => `export * as entry${at} from '${name}'\n`).join('')
  writeFileSync(join(folder, 'src/entries.ts'), everyEntry)
  cpSync(fromRoot('test/apps/vite/src/declarations.ts'), join(folder, 'src/declarations.ts'))
  cpSync(fromRoot('test/apps/vite/src/themes.ts'), join(folder, 'src/themes.ts'))

  test.each([
    ['node10', 'commonjs'],
    ['node16', 'node16'],
    ['bundler', 'esnext'],
  ])('finds and accepts the types of every entry point under %s', async (moduleResolution, module) => {
    const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, declaration: true, types: [] }
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, include: ['src/*.ts', 'src/*.?ts'] }),
    )
    expect(await tool('tsc', '--outDir', 'out')).toBe('')
  })
})

test('the CommonJS build is in strict mode, as the ES modules are', () => {
  const files = filesIn(join(dist, 'cjs')).filter(file => file.endsWith('.js'))
  expect(files.length).toBeGreaterThan(entries.length)
  expect(files.filter(file => !/^("use client";\n)?"use strict"/.test(readFileSync(file, 'utf8')))).toEqual([])
})

test('source maps carry their sources, and a stack trace leads to them', async () => {
  for (const file of filesIn(dist).filter(each => each.endsWith('.map'))) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(file, 'utf8'))
    expect(sourcesContent.filter(Boolean), file).toHaveLength(sources.length)
  }
  const program =
    "try { require('themebind').createCollection({ items: [{}] }) } catch (error) { console.log(error.stack) }"
  expect(await node('--enable-source-maps', '--eval', program)).toMatch(/themebind\/src\/state\/model\/\S+\.ts:\d+/)
})
