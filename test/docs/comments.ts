import { readdirSync, readFileSync } from 'node:fs'

const PROGRAM = /^ *\* ```(tsx?)\n( *\* import [^]*?)^ *\* ```$/gm

/** The examples in TSDoc comments, as the blocks of one page. Only those that start with an import are whole programs. */
export function readComments() {
  const paths = readdirSync('src', { recursive: true }).filter(path => path.endsWith('.ts'))
  const blocks = paths.flatMap(path =>
    [...readFileSync(`src/${path}`, 'utf8').matchAll(PROGRAM)].map(([, language, lines], at) => ({
      language,
      code: lines.replace(/^ *\* ?/gm, ''),
      file: path.replace(/\.ts$/, `-${at + 1}.${language}`),
    })),
  )
  return { path: 'src', blocks }
}
