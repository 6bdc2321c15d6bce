import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { createConsumer } from './consumer.js'
import { reportOf, testIsolation } from './isolation.js'

const { folder, remove } = await createConsumer('jest')
afterAll(remove)

async function jest(config, ...args) {
  const options = ['--config', config, '--json', '--outputFile', 'report.json', '--runInBand', '--randomize']
  return reportOf(folder, 'node_modules/.bin/jest', ...options, ...args)
}

async function expectJestToPass(config) {
  expect(await jest(config, '--no-cache')).toMatchObject({ success: true, numPassedTestSuites: 5, numPendingTests: 0 })
}

test('Jest loads the package with babel-jest', () => expectJestToPass('jest.config.js'))

testIsolation(folder, 'jest.setup.js', seed => jest('jest.config.js', `--seed=${seed}`, 'cart'))

test('Jest loads the package with next/jest', async () => {
  await rm(join(folder, 'babel.config.js'))
  await expectJestToPass('jest.next.config.js')
})
