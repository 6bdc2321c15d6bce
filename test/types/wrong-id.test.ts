import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { compile } from '../support/tsc.js'

const calls = [
  "useViewModel(todoView, '1')",
  "useViewModel(issueView, '1')",
  "useEntity(todos, '1')",
  "useEntity(issues, '1')",
]
const start = [
  "import { createCollection, createViewModel } from 'themebind'",
  "import { useEntity, useViewModel } from 'themebind/react'",
  "import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'",
  'const [todos, issues] = [createCollection<{ id: number }>(), createRemoteCollection<{ id: number }>()] as const',
  'const todoView = createViewModel({ select: (id: number) => todos.require(id) })',
  'const issueView = createRemoteViewModel({ select: (id: number) => issues.require(id) })',
]

const folder = resolve('.scratch/wrong-id')
mkdirSync(folder, { recursive: true })
writeFileSync(`${folder}/calls.ts`, [...start, ...calls].join('\n'))
const config = { extends: resolve('tsconfig.json'), include: [], files: ['calls.ts'] }
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config))
const errors = compile(folder).split(/^(?=\S)/m)

test.each(calls.map((call, at) => [call, start.length + at + 1]))(
  'the error for %s speaks of the id alone, in two lines at most',
  (_call, line) => {
    const error = errors.find(each => each.includes(`calls.ts(${line},`)).trim()
    expect(error).toMatch(/'string' is not assignable to (parameter of )?type 'number'/)
    expect(error.split('\n').length).toBeLessThanOrEqual(2)
  },
)
