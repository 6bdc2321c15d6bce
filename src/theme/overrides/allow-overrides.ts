import { splitAtSplice } from '../tokens/css-text.js'
import { toProperties, type Properties } from '../tokens/properties.js'
import type { TokenParts } from '../tokens/table.js'
import type { StyledAxis, Tokens, TokenValue } from '../tokens/types.js'
import type { Extension } from '../state.js'
import { check, openTokens } from './rules.js'
import { createRuntime } from './runtime.js'
import { createOverrider } from './snapshot.js'
import { liftSplice } from './splices.js'
import { createOpenSheet, type OpenSheet } from './stylesheet.js'
import type { OverrideRule } from './types.js'

/** The dotted path of each token in a tree. */
export type TokenPath<Tree> = string extends keyof Tree
  ? string
  : {
      [Key in keyof Tree & (string | number)]: Tree[Key] extends TokenValue
        ? `${Key}`
        : `${Key}.${TokenPath<Tree[Key]>}`
    }[keyof Tree & (string | number)]

/** What may change, by token path. `*` opens every token whose base value is a colour. */
export type OverrideRules<Path extends string = string> = { readonly [P in Path]?: OverrideRule } & {
  readonly '*'?: 'color'
}

/** Options of `allowOverrides`. */
export interface OverrideOptions {
  /** Axes whose rules still win: a token whose value comes from a rule that names one of them ignores overrides. */
  keep?: readonly string[]
  /** The key of the user's entry in the manager's storage. Defaults to `themebind-overrides`. */
  storageKey?: string
}

/** What `allowOverrides` returns, for the `tokens` option of a ThemeManager. */
export interface OpenTokens<Values, Vars, W> extends Tokens<Values, Vars, W> {
  /** The paths of the tokens that may change. */
  readonly open: readonly TokenPath<Values>[]
}

/** Lets tenants, users and scopes change some tokens at run time. A value that its rule refuses falls back, alone. */
export function allowOverrides<Values, Vars, W>(
  tokens: Tokens<Values, Vars, W>,
  rules: OverrideRules<NoInfer<TokenPath<Values>>>,
  { keep = [], storageKey: key = 'themebind-overrides' }: OverrideOptions = {},
): OpenTokens<Values, Vars, W> {
  const parts = tokens?.parts as TokenParts | undefined
  if (!parts) throw Error('allowOverrides needs the result of defineTokens')
  const opened = openTokens(parts.table, rules)
  const open = [...opened.values()]

  const table = new Map(parts.table)
  let properties: Properties | undefined
  const getProperties = () => (properties ??= toProperties(table, splice => liftSplice(table, open, splice)))
  // Spliced aliases add slots, which the script has to know. Without any, this waits until the stylesheet is wanted.
  const values = [...table.values()].flatMap(token => token.variants.map(variant => String(variant.value)))
  if (values.some(splitAtSplice)) getProperties()

  const override = createOverrider(parts, [...opened.values()], keep)
  // Several managers may share the tokens. Each asks twice: for its stylesheet, and for its scopes.
  const sheets = new Map<string, OpenSheet>()
  function sheetFor(axes: readonly StyledAxis[]) {
    const id = JSON.stringify(axes.map(({ name, schemes, selectors }) => [name, schemes, ...selectors]))
    return sheets.get(id) ?? sheets.set(id, createOpenSheet(getProperties(), open, keep, axes)).get(id)!
  }
  const result: OpenTokens<Values, Vars, W> & Extension = {
    ...tokens,
    open: [...opened.keys()] as TokenPath<Values>[],
    css: axes => sheetFor(axes).css,
    extend: (core, entry) =>
      createRuntime(core, entry, { open, keep, key, override, sheetFor, check: json => check(opened, json) }),
  }
  return result
}
