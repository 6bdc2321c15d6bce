// Turns each function of a `*.source.ts` file into a string constant of the `*.generated.ts` beside it.
// A user's bundler may rewrite a function, and its text with it, but it leaves a string alone.
import { readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { format, resolveConfig } from 'prettier'

const src = fileURLToPath(new URL('../src', import.meta.url))
const options = { bundle: true, minify: true, format: 'esm', target: 'es2022', write: false, tsconfigRaw: {} }

async function exportsOf(file) {
  const { metafile } = await build({ ...options, entryPoints: [file], metafile: true })
  return Object.values(metafile.outputs)[0].exports.toSorted()
}

/** An expression for one exported function, which holds all that the function uses. */
async function toExpression(file, name) {
  const contents = `export { ${name} as default } from ${JSON.stringify(file)}`
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: src }, charset: 'ascii' })
  const [, body, local] = /^([^]*)export\{([\w$]+) as default\};\n$/.exec(outputFiles[0].text)
  if (/<\/script|<!--/i.test(body)) throw Error(`${name} in ${file} cannot stand in a script element`)
  const alone = body.startsWith(`var ${local}=`) && body.slice(`var ${local}=`.length, -1)
  return alone || `(()=>{${body}return ${local}})()`
}

/** The text that each generated file should have, by path. */
export async function generate() {
  const files = new Map()
  for (const path of readdirSync(src, { recursive: true }).filter(each => each.endsWith('.source.ts'))) {
    const source = join(src, path)
    const target = source.replace(/source\.ts$/, 'generated.ts')
    let text = `// Written by \`npm run generate\` from ${basename(source)}. Edit that file, not this one.\n`
    for (const name of await exportsOf(source)) {
      const constant = name.replace(/[A-Z]/g, '_$&').toUpperCase()
      text += `\nexport const ${constant}: string = ${JSON.stringify(await toExpression(source, name))}\n`
    }
    files.set(target, await format(text, { ...(await resolveConfig(target)), filepath: target }))
  }
  return files
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [path, text] of await generate()) writeFileSync(path, text)
