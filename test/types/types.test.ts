import { expect, test } from 'vitest'
import { fromRoot } from '../support/bundle.js'
import { compile } from '../support/tsc.js'

test('the files beside this one compile, and each line that they mark as a mistake does not', () => {
  expect(compile(fromRoot('test/types'))).toBe('')
})
