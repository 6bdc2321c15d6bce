import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

export const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

/** Bundles a file of the project, or `{ contents }`, into the text of one ES module. tsconfig.json maps the package to its source. */
export async function bundle(entry: string | { contents: string }, options = {}) {
  const input =
    typeof entry === 'string'
      ? { entryPoints: [fromRoot(entry)] }
      : { stdin: { ...entry, resolveDir: fromRoot(''), loader: 'tsx' } }
  const { outputFiles } = await build({
    ...input,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    tsconfig: fromRoot('tsconfig.json'),
    ...options,
  })
  return outputFiles[0].text
}
