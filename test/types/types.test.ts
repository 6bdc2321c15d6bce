import { expect, test } from 'vitest'
import { compile } from '../support/tsc.js'

test('the files beside this one compile, and each line that they mark as a mistake does not', () => {
  expect(compile('test/types')).toBe('')
})
