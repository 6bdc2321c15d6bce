// Brings package.json in line with `paths` in tsconfig.json.
import { readFileSync, writeFileSync } from 'node:fs'
import { manifestFields } from './entries.js'

const file = new URL('../package.json', import.meta.url)
writeFileSync(file, `${JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), ...manifestFields }, null, 2)}\n`)
