import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { createConsumer, run } from './consumer.js'

const { folder, remove } = await createConsumer('jest')
afterAll(remove)

async function expectJestToPass(config) {
  const output = await run(
    folder,
    'node_modules/.bin/jest',
    '--config',
    config,
    '--json',
    '--runInBand',
    '--no-cache',
    '--randomize',
  )
  expect(JSON.parse(output)).toMatchObject({ success: true, numPassedTestSuites: 5, numPendingTests: 0 })
}

test('Jest loads the package with babel-jest', () => expectJestToPass('jest.config.js'))

test('without isolateTests, the tests that share stores fail', async () => {
  const config = JSON.stringify({ testEnvironment: 'jsdom' })
  await expect(run(folder, 'node_modules/.bin/jest', '--config', config, 'cart')).rejects.toThrow('2 failed, 1 passed')
})

test('Jest loads the package with next/jest', async () => {
  await rm(join(folder, 'babel.config.js'))
  await expectJestToPass('jest.next.config.js')
})
