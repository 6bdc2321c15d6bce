import { readdirSync, readFileSync } from 'node:fs'

const BLOCK = /(?:^<!-- from (.+) -->\n\n)?^```(\w+)\n([^]*?)^```$/gm
const FILE_NAME = /^(?:\/\/|\/\*) ([\w./-]+\.\w+)(?: \*\/)?\n/

/** The README and the guides, each with its code blocks. */
export function readPages() {
  const paths = [
    'README.md',
    ...readdirSync('docs')
      .filter(name => name.endsWith('.md'))
      .map(name => `docs/${name}`),
  ]
  return paths.map(path => {
    const text = readFileSync(path, 'utf8')
    const blocks = [...text.matchAll(BLOCK)].map(([, copyOf, language, code], at) => ({
      copyOf,
      language,
      code,
      file: FILE_NAME.exec(code)?.[1] ?? `example-${at + 1}.${language}`,
    }))
    // A later block may replace a file, as in a tutorial. The earlier one is still run, under another name.
    blocks.forEach((block, at) => {
      if (blocks.findLast(({ file }) => file === block.file) !== block)
        block.file = block.file.replace(/\w+$/, `${at + 1}.$&`)
    })
    return { path, blocks }
  })
}
