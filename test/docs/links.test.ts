import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const paths = ['README.md', ...readdirSync('docs', { recursive: true }).map(name => `docs/${name}`)]
const prose = path => readFileSync(path, 'utf8').replace(/^ *```[^]*?^ *```$/gm, '')

/** The anchors that GitHub gives a page's headings. A repeated one is numbered. */
function anchors(text) {
  const counts = new Map()
  return [...text.matchAll(/^#+ (.+)$/gm)].map(([, heading]) => {
    const words = heading.replace(/\]\([^)]*\)/g, '').toLowerCase()
    const anchor = words.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-')
    const earlier = counts.get(anchor) ?? 0
    counts.set(anchor, earlier + 1)
    return earlier ? `${anchor}-${earlier}` : anchor
  })
}

function isBroken(link, from) {
  const [file, anchor] = link.split('#')
  const target = file ? join(dirname(from), file) : from
  return !existsSync(target) || (anchor !== undefined && !anchors(prose(target)).includes(anchor))
}

const linksOf = path => [...prose(path).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link)

test('anchors are named as GitHub names them', () => {
  const page = '# `global-error`\n## 1. Next.js, [too](a.md)\n### palette\n### Palette'
  expect(anchors(page)).toEqual(['global-error', '1-nextjs-too', 'palette', 'palette-1'])
})

test.each(paths.filter(path => path.endsWith('.md')))('%s has no link to a missing file or heading', path => {
  expect(linksOf(path).filter(link => isBroken(link, path))).toEqual([])
})
