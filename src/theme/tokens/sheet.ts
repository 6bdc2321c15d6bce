import type { Variant } from './table.js'
import type { StyledAxis } from './types.js'

/** The blocks of the stylesheet, and the three places in which a property can be declared. */
export interface Sheet {
  onRoot(name: string, value: string): void
  /** On each element that sets `axis`, by the variants' conditions on that axis alone. */
  onAxis(axis: string, name: string, variants: Variant<string>[]): void
  /** On each element that sets any axis. */
  onScopes(name: string, value: string): void
  /** A value that is `then` while `axis` has `value`, and else `otherwise`. */
  branch(axis: string, value: string, then: string, otherwise: string): string
  text(): string
}

const ROOT = ':root,:host'

export function createSheet(axes: readonly StyledAxis[]): Sheet {
  const blocks = new Map([[ROOT, '']])
  const add = (selector: string, name: string, value: string) =>
    blocks.set(selector, `${blocks.get(selector) ?? ''}${name}:${value};`)

  // The first value's block also matches any root. Then comes one for all other values, with what they
  // have unless a rule says otherwise, so that the block of each holds only its own rules.
  const layouts = new Map(
    axes.map(({ name, id = name, selectors }) => {
      const [first, ...rest] = selectors.values()
      const others = rest.join()
      for (const selector of [first!, others, ...rest]) blocks.set(selector, '')
      return [name, { id, selectors, values: [...selectors.keys()], others }]
    }),
  )
  const scopes = axes.flatMap(({ selectors }) => [...selectors.values()]).join()
  const flags = new Set<string>()

  function onAxis(axis: string, name: string, variants: Variant<string>[]) {
    const { selectors, values, others } = layouts.get(axis)!
    const own = new Map<string, string>()
    let common = ''
    for (const { when, value } of variants) {
      if (Object.hasOwn(when, axis)) own.set(when[axis]!, value)
      else {
        common = value
        own.clear()
      }
    }
    if (!own.has(values[0]!)) own.set(values[0]!, common)
    if (own.size < values.length) add(others, name, common)
    own.forEach((value, axisValue) => add(selectors.get(axisValue)!, name, value))
  }

  return {
    onRoot: (name, value) => add(ROOT, name, value),
    onAxis,
    onScopes: (name, value) => add(scopes, name, value),
    // Of two inherited flags one is empty, and yields nothing. The other is invalid, and yields its fallback.
    branch(axis, value, then, otherwise) {
      const { id, values } = layouts.get(axis)!
      const flag = `--themebind-${id}--${values.indexOf(value)}`
      const declare = (name: string, on: string, off: string) =>
        onAxis(axis, name, [
          { when: {}, value: off },
          { when: { [axis]: value }, value: on },
        ])
      if (!flags.has(flag)) {
        flags.add(flag)
        declare(`${flag}-if`, 'initial', ' ')
        declare(`${flag}-else`, ' ', 'initial')
      }
      return `var(${flag}-if,${then})var(${flag}-else,${otherwise})`
    },
    text: () =>
      [...blocks]
        .map(([selector, body]) => body && `${selector}{${body}}\n`)
        .join('')
        // To CSS an escaped slash is a slash. To HTML it no longer closes the style element.
        .replaceAll('</', '<\\/'),
  }
}
