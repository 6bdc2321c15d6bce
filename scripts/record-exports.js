// Usage: node scripts/record-exports.js [a built checkout] > test/releases/<commit>/exports.json
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const root = resolve(process.argv[2] ?? '.')
const { name, exports } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'))

/** The names that the declarations of an index export. An index only re-exports. */
function namesIn(file) {
  const text = readFileSync(file, 'utf8')
  const listed = [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(
    ([, list]) => list.match(/\w+(?=\s*(,|$))/g) ?? [],
  )
  const whole = [...text.matchAll(/^export (?:type )?\* from '(.*)\.js'/gm)].map(([, path]) => `${path}.d.ts`)
  return [...listed, ...whole.flatMap(path => namesIn(resolve(dirname(file), path)))]
}

const entries = {}
for (const [path, target] of Object.entries(exports)) {
  if (path === './package.json') continue
  const code = resolve(root, target.default ?? target)
  const values = Object.keys(await import(pathToFileURL(code).href))
  const declared = namesIn(target.types ? resolve(root, target.types.require) : code.replace(/\.js$/, '.d.ts'))
  entries[name + path.slice(1)] = {
    values,
    types: declared.filter(each => !values.includes(each)).sort((a, b) => a.localeCompare(b, 'en')),
  }
}
console.log(JSON.stringify(entries, undefined, 2))
