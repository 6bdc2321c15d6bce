import { expect } from 'vitest'

/** Removes the at-rule that starts a text, and the brace that closes it. */
function unwrap(text) {
  let depth = 0
  const end = [...text].findIndex(char => (char === '{' ? !++depth : char === '}' && !--depth))
  return text.slice(text.indexOf('{') + 1, end) + text.slice(end + 1)
}

/** Does one step to the text of the files, at the line and column that it gives. */
export function follow(site, step) {
  const [first, second] = Array.from(step.matchAll(/`(.*?)`/g), ([, code]) => code)
  if (step.startsWith('Give <html> the class')) return { ...site, html: `class="${first}"` }
  const [, file, line = 1, column = 1, what] = /^(\w+\.css)(?::(\d+):(\d+))?: (.*)/.exec(step)
  const at = site[file].split('\n', line - 1).join('\n').length + Number(line > 1) + (column - 1)
  const rest = site[file].slice(at)
  const done = text => ({ ...site, [file]: site[file].slice(0, at) + text })
  if (/^Add .* as the first line/.test(what)) return done(`${first}\n${rest}`)
  if (what.startsWith('Remove `color-scheme`')) return done(rest.replace(/color-scheme:[^;}]*;?/, ''))
  if (/^Remove `[^`]*`$/.test(what)) return done(rest.replace(first, ''))
  expect(rest.slice(0, first.length), step).toBe(first)
  return done(what.startsWith('Replace') ? second + rest.slice(first.length) : unwrap(rest))
}
