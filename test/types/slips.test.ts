import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { compile } from '../support/tsc.js'

const select = 'select: (id: string) => rows.require(id)'

const slips = [
  [
    'an action argument with no type',
    `createViewModel({ ${select}, actions: { rename: (_data, id, title) => rows.update(id, { title }) } }).for('a').actions.rename('x')`,
    /this argument has no type/,
  ],
  [
    'an action that forgets `id`',
    `createViewModel({ ${select}, actions: { rename: (data, title: string) => rows.update(data.id, { title }) } }).for('a').actions.rename('x')`,
    /did it leave out id/,
  ],
  [
    'an action that forgets `id`, whose argument has another type',
    `createViewModel({ ${select}, actions: { move: (data, to: number) => [data, to] } })`,
    /parameters 'to' and 'id' are incompatible/,
  ],
  [
    'an async `select`',
    `createViewModel({ select: async (id: string) => rows.require(id) }).for('a').getSnapshot().data?.title`,
    /select cannot be async/,
  ],
]

const folder = resolve('.scratch/slips')
mkdirSync(folder, { recursive: true })
const files = slips.map(([, code], at) => {
  const start = `import { createCollection, createViewModel } from 'themebind'
    const rows = createCollection<{ id: string; title: string }>()`
  writeFileSync(`${folder}/slip-${at}.ts`, `${start}\n${code}\n`)
  return `slip-${at}.ts`
})
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ extends: resolve('tsconfig.json'), include: [], files }))
const errors = compile(folder).split(/^(?=\S)/m)

test.each(slips.map(([name, , advice], at) => [name, advice, files[at]]))(
  'the error for %s says so',
  (_, advice, file) => {
    expect(errors.find(error => error.includes(file))).toMatch(advice)
  },
)
