// The last step of the build: joins the ES modules in `dist` to the CommonJS and the declarations in `dist/cjs`.
import { writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import { entries } from './entries.js'

const write = (file, text) => writeFileSync(new URL(`../dist/${file}`, import.meta.url), text)

write('cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')

for (const { path } of entries) {
  const commonJs = `./${posix.relative(posix.dirname(path), `cjs/${path}.js`)}`.replace('./../', '../')

  // With two sets of declarations, a module would refuse a manager that a CommonJS file had made.
  write(`${path}.d.ts`, `export * from '${commonJs}'\n`)

  write(
    `${path}.cjs`,
    `// The ES module comes first, so that \`require\` and \`import\` share one copy.
try {
  module.exports = require('./${posix.basename(path)}.js')
} catch (error) {
  if (error.name !== 'SyntaxError' && error.code !== 'ERR_REQUIRE_ESM') throw error
  // For loaders that cannot, such as Jest's. Bundlers and file tracers do not follow this form of call.
  module.exports = module.require.call(module, '${commonJs}')
}
`,
  )
}
