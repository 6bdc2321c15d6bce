import { parseColor, trim } from './color.js'
import type { Channels } from './notation.js'
import type { Rule } from './values.js'

/** The kind of bare channels that a value is, if any. Only the first number tells OKLCH from RGB. */
export function channelsOf(value: unknown): Channels | undefined {
  const text = String(value)
  const spaces = [/%[^/]*%/.test(text) && 'hsl', /^\S*[%.]/.test(text) && 'oklch', 'rgb']
  const space = spaces.find(name => parseColor(`${name}(${text})`))
  return space ? ((text.includes(',') ? `${space},` : space) as Channels) : undefined
}

/** What someone who typed `given` may have meant, likeliest first. The rule still has to accept it. */
export function readingsOf(rule: Rule, given: string): unknown[] {
  const text = trim(given)
  if (typeof rule === 'string') {
    const space = rule.replace(',', '')
    return [text, `#${text}`, channelsOf(text)?.startsWith(space) && `${space}(${text})`]
  }
  const isSame = (one: unknown, other: string) => String(one).toLowerCase() === other.toLowerCase()
  if (!('min' in rule)) return [text, rule.find(option => isSame(option, text))]
  const unit = text.replace(/^[+-]?(\d*\.)?\d+ */, '')
  return [(!unit || isSame(rule.unit ?? '', unit)) && parseFloat(text)]
}
