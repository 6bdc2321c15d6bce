// @vitest-environment node
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readLesson } from '../../.storybook/lesson.js'
import { compile } from '../support/tsc.js'

const paths = readdirSync('stories', { recursive: true })
  .map(path => `stories/${path}`)
  .filter(path => /\.(tsx?|css|json)$/.test(path))
const sources = Object.fromEntries(paths.map(path => [path, readFileSync(path, 'utf8')]))
const storyFiles = paths.filter(path => /(?<!\.test)\.stories\.tsx$/.test(path))
const storiesIn = path => Array.from(sources[path].matchAll(/^export const (\w+)/gm), ([, name]) => name)

describe.each(storyFiles)('%s', path => {
  test('says what it teaches, and marks a few lines that matter', () => {
    expect(sources[path]).toMatch(/\*\/\nexport default/)
    const { excerpts } = readLesson(sources, path)
    expect(excerpts.length).toBeOneOf([1, 2, 3])
    expect(excerpts.flatMap(({ code }) => code.split('\n')).length).toBeLessThanOrEqual(40)
  })

  test('needs nothing that its code would not show', () => {
    expect(sources[path]).not.toMatch(/\b(play|beforeEach|decorators|loaders|args)\b[:(]/)
    const { own, shared } = readLesson(sources, path)
    const forTests = [...own, ...shared].filter(file => /from '@?storybook|\/support\//.test(file.code))
    expect(forTests.map(file => file.path)).toEqual([])
  })
})

test('the code of every story compiles with the files of its page alone', () => {
  mkdirSync('.scratch', { recursive: true })
  const root = mkdtempSync('.scratch/examples-')
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const path of storyFiles) {
    const lesson = readLesson(sources, path)
    for (const name of storiesIn(path)) {
      for (const file of [...lesson.own, ...lesson.shared, lesson.exampleOf(name)]) {
        const copy = join(root, `${path.split('/')[1]}-${name}`, file.path)
        mkdirSync(dirname(copy), { recursive: true })
        writeFileSync(copy, file.code)
      }
    }
  }
  writeFileSync(`${root}/tsconfig.json`, JSON.stringify({ extends: resolve('tsconfig.json'), include: ['.'] }))
  expect(compile(root)).toBe('')
})

test.each([
  ['render: () => <Tokens wide />', /must show one component/],
  ['render: () => <Elsewhere />', /must show one component/],
  ['render: () => <Missing />', /imports ".\/missing", which is not a file/],
])('a story with %s is refused', (render, message) => {
  const path = 'stories/tokens/tokens.stories.tsx'
  const text = `import { Missing } from './missing'\n${sources[path]}\nexport const Odd = { ${render} }`
  expect(() => readLesson({ ...sources, [path]: text }, path).exampleOf('Odd')).toThrow(message)
})
