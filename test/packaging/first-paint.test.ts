import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { generate } from '../../scripts/first-paint.js'

test('the text of the first-paint scripts is that of their source: if not, run `npm run generate`', async () => {
  const files = await generate()
  expect(files.size).toBeGreaterThan(0)
  for (const [path, text] of files) expect(readFileSync(path, 'utf8')).toBe(text)
})
