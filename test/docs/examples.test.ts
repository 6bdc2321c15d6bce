import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { cleanup, fireEvent, render } from '@testing-library/react'
import { createElement } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { compile } from '../support/tsc.js'
import { readComments } from './comments.js'
import { readPages } from './pages.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const project = process.cwd()
const scratch = resolve('.scratch/docs')
const pages = [...readPages(), readComments()]
const isScript = block => /^tsx?$/.test(block.language) && !block.copyOf

/** Turns `expression // → value` into an assertion. Strict compilation sees the expression either way. */
function withAssertions(code) {
  const checked = code.replace(/^(\S.*) \/\/ → (.+)$/gm, ';shown($1).toEqual($2)')
  return checked === code ? code : `import { expect as shown } from 'vitest'\n${checked}`
}

rmSync(scratch, { recursive: true, force: true })
for (const page of pages) {
  page.folder = join(scratch, basename(page.path, '.md'))
  for (const block of page.blocks.filter(each => !each.copyOf)) {
    const path = join(page.folder, block.file)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, isScript(block) ? withAssertions(block.code) : block.code)
  }
}

test('every example compiles', () => {
  const files = pages.flatMap(page => page.blocks.filter(isScript).map(block => join(page.folder, block.file)))
  files.push(...readdirSync('docs/examples').map(name => resolve('docs/examples', name)))
  writeFileSync(
    join(scratch, 'tsconfig.json'),
    JSON.stringify({ extends: resolve('tsconfig.json'), include: [], files }),
  )
  expect(compile(scratch)).toBe('')
})

afterEach(() => {
  process.chdir(project)
  cleanup()
  vi.restoreAllMocks()
  localStorage.clear()
  document.documentElement.removeAttribute('class')
})

describe.each(pages)('$path', ({ blocks, folder }) => {
  test('has no example that goes untested', () => {
    expect(blocks.filter(block => /^jsx?$/.test(block.language) && !block.copyOf)).toEqual([])
  })

  for (const { copyOf, code } of blocks.filter(block => block.copyOf)) {
    test(`shows ${copyOf} as it is`, () => expect(code).toBe(readFileSync(copyOf, 'utf8')))
  }

  for (const { file } of blocks.filter(isScript)) {
    const load = () => import(/* @vite-ignore */ join(folder, file))
    if (file.includes('.test.')) describe(file, load)
    else {
      test(`runs ${file}`, async () => {
        const errors = vi.spyOn(console, 'error')
        process.chdir(folder)
        const { default: Component } = await load()
        if (typeof Component === 'function') {
          const { container } = render(createElement(Component))
          container.querySelectorAll('button').forEach(button => fireEvent.click(button))
          expect(container.querySelector(':not(script, style)')).not.toBeNull()
        }
        expect(errors).not.toHaveBeenCalled()
      })
    }
  }
})
