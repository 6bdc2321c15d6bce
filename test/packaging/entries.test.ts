import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { manifestFields } from '../../scripts/entries.js'

test('package.json lists the entry points of tsconfig.json, as `npm run entries` writes them', () => {
  const { exports, typesVersions } = manifest
  // As text, since the order of conditions decides.
  expect(JSON.stringify({ exports, typesVersions }, null, 2)).toBe(JSON.stringify(manifestFields, null, 2))
})
