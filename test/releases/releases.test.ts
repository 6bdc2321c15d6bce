import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { compile } from '../support/tsc.js'

const here = import.meta.dirname
const releases = readdirSync(here).filter(name => /^[\da-f]{7}$/.test(name))

// The programs have the package in their `node_modules`, where their declarations can name only what it exports.
const built = resolve('.scratch/releases')
rmSync(built, { recursive: true, force: true })
cpSync(here, built, { recursive: true })
for (const name of ['package.json', 'dist'])
  cpSync(name, `${built}/node_modules/themebind/${name}`, { recursive: true })
writeFileSync(`${built}/package.json`, '{ "type": "module" }')
const problems = compile(built)

test('the programs of every release compile', () => {
  expect([problems, releases.length > 1]).toEqual(['', true])
})

describe.each(releases)('%s', release => {
  const entries = Object.entries(JSON.parse(readFileSync(`${here}/${release}/exports.json`, 'utf8')))

  test.each(entries)('%s has its values', async (entry, { values }) => {
    expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(values))
  })

  test('every value and type is declared', () => {
    const folder = `${built}/exports-${release}`
    mkdirSync(folder, { recursive: true })
    entries.forEach(([entry, { values, types }], at) =>
      writeFileSync(`${folder}/${at}.ts`, `export type { ${[...values, ...types].join(', ')} } from '${entry}'\n`),
    )
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ extends: '../tsconfig.json', include: ['*.ts'] }))
    expect(compile(folder)).toBe('')
  })

  test.each(readdirSync(`${here}/${release}`).filter(file => /\.tsx?$/.test(file)))('%s runs', program => {
    const script = `${built}/${release}/${program.replace(/\.tsx?$/, '.js')}`
    const { status, stderr } = spawnSync(process.execPath, [script], { encoding: 'utf8', timeout: 100_000 })
    expect(status, stderr).toBe(0)
  })
})
