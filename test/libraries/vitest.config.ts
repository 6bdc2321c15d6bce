import { defineConfig } from 'vitest/config'

// Run from the project's root. The file is not named `*.test.ts`, so that no project of `npm test` takes it.
export default defineConfig({
  test: {
    include: ['test/libraries/recipes.check.ts'],
    globalSetup: 'test/support/pack.ts',
    testTimeout: 240_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
