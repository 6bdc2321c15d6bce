import { readFileSync } from 'node:fs'
import { readPages } from '../docs/pages.js'

/** The code of a named example in docs/theme-recipes.md, or of one that it links to. */
export function readRecipe(file: string): string {
  const { blocks } = readPages().find(page => page.path === 'docs/theme-recipes.md')
  return blocks.find(block => block.file === file)?.code ?? readFileSync(`docs/examples/${file}`, 'utf8')
}
