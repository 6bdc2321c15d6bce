import { afterAll } from 'vitest'
import { createConsumer } from './consumer.js'
import { reportOf, testIsolation } from './isolation.js'

const { folder, remove } = await createConsumer('vitest')
afterAll(remove)

testIsolation(folder, 'setup.js', seed =>
  reportOf(
    folder,
    'node_modules/.bin/vitest',
    'run',
    '--reporter=json',
    '--outputFile=report.json',
    '--sequence.shuffle.tests',
    `--sequence.seed=${seed}`,
  ),
)
