import { readFileSync } from 'node:fs'

const tsconfig = JSON.parse(readFileSync(new URL('../tsconfig.json', import.meta.url), 'utf8'))

/** The entry points, from `paths` in tsconfig.json. `path` leads to one from `src` or `dist`, and has no extension. */
export const entries = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => ({
  name,
  path: file.replace(/^\.\/src\/|\.ts$/g, ''),
}))

const commonJsTypes = path => `./dist/cjs/${path}.d.ts`

/** Whatever can load an ES module gets one, by `require` too, so that an app has one copy of the package. */
const conditions = path => ({
  types: { require: commonJsTypes(path), default: `./dist/${path}.d.ts` },
  'module-sync': `./dist/${path}.js`,
  module: `./dist/${path}.js`,
  require: `./dist/${path}.cjs`,
  default: `./dist/${path}.js`,
})

/** The fields of package.json that list the entry points. */
export const manifestFields = {
  exports: {
    ...Object.fromEntries(entries.map(({ name, path }) => [name.replace('themebind', '.'), conditions(path)])),
    './package.json': './package.json',
  },
  // TypeScript's `node10` resolution does not read `exports`.
  typesVersions: {
    '*': Object.fromEntries(
      entries
        .filter(({ name }) => name !== 'themebind')
        .map(({ name, path }) => [name.replace('themebind/', ''), [commonJsTypes(path)]]),
    ),
  },
}
