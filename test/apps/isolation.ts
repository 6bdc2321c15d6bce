import { readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { run } from './consumer.js'

const SEEDS = [1, 2, 3]

/** Runs a test runner that writes report.json, and gives that, whether or not its tests pass. */
export async function reportOf(folder, command, ...args) {
  const report = join(folder, 'report.json')
  await rm(report, { force: true })
  const failure = await run(folder, command, ...args).catch(error => error)
  return JSON.parse(await readFile(report, 'utf8').catch(() => Promise.reject(failure)))
}

/** In the order in which they ran. Each test of a cart suite notes its name in order.log. */
async function outcomes(folder, runSuite) {
  const log = join(folder, 'order.log')
  await writeFile(log, '')
  const tests = (await runSuite()).testResults.flatMap(file => file.assertionResults)
  const names = (await readFile(log, 'utf8')).trim().split('\n')
  expect(names.toSorted()).toEqual(tests.map(({ title }) => title).toSorted())
  return names.map(name => tests.find(({ title }) => title === name))
}

/** Tests a consumer's cart suite, where each test needs fresh state and leaves it changed. */
export function testIsolation(folder, setupFile, runSuite) {
  test('with isolateTests, tests that share state pass in any order', async () => {
    const orders = new Set()
    for (const seed of SEEDS) {
      const tests = await outcomes(folder, () => runSuite(seed))
      expect(tests.filter(({ status }) => status !== 'passed')).toEqual([])
      orders.add(tests.map(({ title }) => title).join())
    }
    expect(orders.size).toBe(SEEDS.length)
  })

  test('without that one line, only the test that runs first passes', async () => {
    const path = join(folder, setupFile)
    const setup = await readFile(path, 'utf8')
    onTestFinished(() => writeFile(path, setup))
    await writeFile(path, setup.replace(/^isolateTests\(.*\n/m, ''))

    const [first, ...later] = await outcomes(folder, () => runSuite(SEEDS[0]))
    expect([first.status, later.length]).toEqual(['passed', 3])
    for (const { failureMessages } of later) expect(failureMessages.join()).toMatch(/toEqual|to deeply equal/)
  })
}
