// Stryker mutates ranges of a file, and a mutant's range may hold others. This checker turns those away.
import { keyOf } from './draw.js'

function createChecker({ drawn }) {
  const verdictOn = mutant =>
    drawn.includes(keyOf(mutant)) ? { status: 'passed' } : { status: 'compileError', reason: 'Not drawn' }
  return {
    init: async () => {},
    group: async mutants => [mutants.map(mutant => mutant.id)],
    check: async mutants => Object.fromEntries(mutants.map(mutant => [mutant.id, verdictOn(mutant)])),
  }
}
createChecker.inject = ['options']

export const strykerPlugins = [{ kind: 'Checker', name: 'only-drawn', factory: createChecker }]
