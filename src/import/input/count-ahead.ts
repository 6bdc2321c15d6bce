import { checkLimit, createCounter, excess } from '../limits.js'
import type { Place } from '../problems.js'

const CSS_NAME = /\/\*[^]*?(?:\*\/|$)|--([\w-]{1,200})\s*:/g
const KEY_OR_BRACKET = /"([^"\\]*(?:\\.[^"\\]*)*)(?:"\s*(:)?|\\?$)|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|[{}[\]]/gs

/** Returns a function that counts what texts declare, in a small part of the time and memory that parsing would take. */
export function createCountAhead() {
  const countValue = createCounter('values')
  const paths = new Set<string>()
  const countToken = (path: string, place: Place) => checkLimit('tokens', paths.add(path).size, place, 'The import')

  function countVariable(name: string, place: Place) {
    countValue(place)
    countToken(`${name}.`, place)
  }

  function countJson(text: string, place: Place) {
    const valueKey = text.includes('"$value"') ? '$value' : 'value'
    const registryPath = text.includes('"cssVarsV4"') ? 'cssVarsV4.' : 'cssVars.'
    const hasSets = /"\$(themes|metadata)"/.test(text)
    const isOneTree = !hasSets && !text.includes('"resolutionOrder"')
    /** The path of each open object, where it may be a token or group. It starts again in each source and set. */
    const open: (string | undefined)[] = []
    let key = ''
    for (const [found, name, isKey] of text.matchAll(KEY_OR_BRACKET)) {
      const above = open.at(-1)
      if (isKey) key = name!
      if (isKey && above?.startsWith(registryPath) && above !== registryPath) countVariable(key, place)
      else if (isKey && key === valueKey) {
        countValue(place)
        for (let at = open.length - 1; above && open[at] && !paths.has(open[at]!); at--) countToken(open[at]!, place)
      } else if (found === '{' || found === '[') {
        const isTop = found === '[' || (isOneTree ? !open.length : hasSets && open.length === 1)
        const isInside = above === undefined || /^(\$|(value|original)$)/.test(key)
        open.push(isTop ? '' : isInside ? undefined : above + key + (key && '.'))
        key = ''
        // The parser refuses this, and knows the line.
        if (excess('nesting', open.length)) return
      } else if (found === '}' || found === ']') {
        open.pop()
        key = ''
      }
    }
  }

  return (text: string, isJson: boolean, place: Place): void => {
    if (isJson) return countJson(text, place)
    for (const [, name] of text.matchAll(CSS_NAME)) if (name) countVariable(name, place)
  }
}
