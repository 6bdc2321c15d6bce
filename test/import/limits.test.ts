import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildSync } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { INPUTS, OTHER_INPUTS, runUnder } from '../../bench/import-limits.js'
import { importJson, modifier, resolver, set, token } from './support.js'

mkdirSync('.scratch', { recursive: true })
const cli = resolve(mkdtempSync('.scratch/limits-'), 'cli.js')
beforeAll(
  () =>
    void buildSync({ entryPoints: ['src/cli.ts'], outfile: cli, bundle: true, format: 'esm', packages: 'external' }),
)
afterAll(() => rmSync(join(cli, '..'), { recursive: true }))

const importUnder = (heap, input) => runUnder(heap, cli, input)

// This heap is too small to parse the input or work it out, so the count must come first.
test.each(Object.entries(INPUTS))('too many %s are refused at once', (_, { limit, make, over }) => {
  expect(importUnder(96, make(over))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(limit),
    output: 'kept',
  })
})

// The benchmark imports each at full size, which takes minutes.
test.each(Object.entries(INPUTS))(
  'a tenth of the most %s fit in a tenth of 512 MB, beside the program',
  (_, { make, under }) => {
    expect(importUnder(51 + 16, make(Math.floor(under / 10)))).toMatchObject({ status: 0 })
  },
)

test('a tenth of the largest audit fits in a tenth of 512 MB, beside the program', () => {
  const { make, under, command } = OTHER_INPUTS['audited tokens']
  expect(runUnder(51 + 16, cli, make(under, 10), command)).toMatchObject({ status: 1, stderr: '' })
})

test('a selector that spans millions of themes is refused before they are listed', () => {
  const axis = name => Array.from({ length: 2000 }, (_, at) => `[data-${name}=v${at}] { --${name}: ${at} }`).join('')
  const css = `${axis('a')} ${axis('b')} :root:not([data-a=v0], [data-b=v0]) { --c: 1 }`
  expect(importUnder(96, css)).toMatchObject({ status: 2, stderr: expect.stringContaining('10,000 combinations') })
})

test('an alias inside a longer value counts once towards the characters that are read', async () => {
  const { make, over, under } = OTHER_INPUTS['aliases in one value']
  expect((await importJson(make(under))).values().t1).toContain('a'.repeat(1000))
  await expect(importJson(make(over))).rejects.toThrow('1,000,000 characters')
})

test('what is counted ahead is tokens, and not their repeats, their extensions or text', async () => {
  const many = Object.fromEntries(Array.from({ length: 200_001 }, (_, at) => [`t${at}`, { $value: 1 }]))
  const a = token('number', 1, { $description: JSON.stringify(many), $extensions: many })
  const { values } = await importJson(
    JSON.stringify(resolver(set({ a }), modifier('m', { x: [], y: [{ a: token('number', 2) }] }))),
  )
  expect([values(), values({ m: 'y' })]).toEqual([{ a: 1 }, { a: 2 }])
})
