import type { Splice } from '../tokens/css-text.js'
import type { Table } from '../tokens/table.js'
import type { OpenProperty } from './values.js'

/**
 * CSS cannot put a variable inside a word, as `{unit}px` asks. So a word that holds an open token
 * becomes an open token too, whose slots get the override with the rest of the word around it.
 * This adds it to `table` and `open`, and returns the value with an alias to it.
 */
export function liftSplice(table: Table, open: OpenProperty[], [start, path, end]: Splice): string | undefined {
  const property = open.find(each => each.path === path)
  if (!property) return
  const before = /[^\s,(/*]*$/.exec(start)![0]
  const after = /^[^\s,)/*]*/.exec(end)![0]
  if (!/^[\w#%.+-]+$/.test(before + after))
    throw Error(`Token "${path}" cannot be open, since CSS cannot follow it in: ${start}{${path}}${end}`)

  const word = `${before} ${path} ${after}`
  if (!table.has(word)) {
    const name = `--themebind--word${open.length}${property.name}`
    const variants = table.get(path)!.variants.map(({ when, value }) => ({ when, value: before + value + after }))
    table.set(word, { path: word, name, variants })
    // Two hex digits after a colour are its alpha, which only six-digit hex can take.
    const rule = property.rule === 'color' && !before && /^[\da-f]{2}$/i.test(after) ? 'hex' : property.rule
    open.push({ ...property, name, rule, before, after })
  }
  return `${start.slice(0, start.length - before.length)}{${word}}${end.slice(after.length)}`
}
