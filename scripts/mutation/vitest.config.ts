// The tests of `npm test` that run the browser entry points from their source.
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { joinGraph } from '../join-graph.js'
import { alias } from '../../vite.config.js'
import { dom, node, reactCompiler } from '../../vitest.config.js'

/** A run ends at its first failure, so the files that take least go first. */
class CheapestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const costOf = ({ moduleId, project }: TestSpecification) =>
      (project.name === 'dom' ? 1 : 0) + (/\.property\.|overflow/.test(moduleId) ? 2 : 0)
    return files.toSorted((a, b) => costOf(a) - costOf(b))
  }
}

/** Test folders that run.js was told to leave out. */
const skipped = process.env.SKIPPED_TESTS?.split(' ').map(folder => `test/${folder}/**`) ?? []

export default defineConfig({
  resolve: { alias },
  plugins: [joinGraph],
  test: {
    testTimeout: 120_000,
    sequence: { sequencer: CheapestFirst },
    projects: [
      { extends: true, test: { name: 'node', ...node, exclude: ['**/node_modules', ...skipped] } },
      { extends: true, plugins: [reactCompiler], test: { name: 'dom', ...dom, exclude: [...dom.exclude, ...skipped] } },
    ],
  },
})
