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
      (project.name === 'dom' ? 1 : 0) + (moduleId.includes('.property.') ? 2 : 0)
    return files.toSorted((a, b) => costOf(a) - costOf(b))
  }
}

export default defineConfig({
  resolve: { alias },
  plugins: [joinGraph],
  test: {
    testTimeout: 120_000,
    sequence: { sequencer: CheapestFirst },
    projects: [
      { extends: true, test: { name: 'node', ...node } },
      { extends: true, plugins: [reactCompiler], test: { name: 'dom', ...dom } },
    ],
  },
})
