import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'

/** The language of the blocks that hold declarations. An example in a comment stays as it was written. */
export const DECLARATION = 'declaration'

const STYLE = { parser: 'typescript', semi: false, singleQuote: true, printWidth: 100 }

/** A member parses only inside an interface. What parses neither way is shown as it is. */
async function formatDeclaration(code) {
  try {
    if (/^(function|type|const) \w/.test(code)) return await format(code, STYLE)
    const members = code.replace(/^new (\w+)/gm, 'new_$1')
    const wrapped = await format(`interface Wrapper {\n${members}\n}`, STYLE)
    return wrapped
      .replace(/^.*\n|}\n$/g, '')
      .replace(/^ {2}/gm, '')
      .replace(/^new_/gm, 'new ')
  } catch {
    return code
  }
}

/** Lays out the declarations in a folder's pages, since TypeDoc leaves their lines long and unevenly indented. */
export async function formatPages(folder) {
  for (const path of readdirSync(folder).map(name => join(folder, name))) {
    const parts = readFileSync(path, 'utf8').split(RegExp(`^\`\`\`${DECLARATION}\\n([^]*?)^\`\`\`$`, 'm'))
    const formatted = parts.map(async (part, at) =>
      at % 2 ? `\`\`\`ts\n${await formatDeclaration(part)}\`\`\`` : part,
    )
    writeFileSync(path, (await Promise.all(formatted)).join(''))
  }
}
