import { splitAtSplice } from '../tokens/css-text.js'
import { toProperties, type Properties } from '../tokens/properties.js'
import type { TokenParts } from '../tokens/table.js'
import type { StyledAxis, Tokens, TokenValue } from '../tokens/types.js'
import type { Extension } from '../state.js'
import type { ThemeTokens } from '../types.js'
import { check } from './check.js'
import { openTokens } from './rules.js'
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

/** What may change, by token path. `*` opens every token whose base value is a colour, and a token's own rule beats it. */
export type OverrideRules<Path extends string = string> = { readonly [P in Path]?: OverrideRule } & {
  readonly '*'?: 'color'
}

/** Options of `allowOverrides`. */
export interface OverrideOptions {
  /**
   * Axes whose rules still win: a token whose value comes from a rule that names one of them ignores overrides.
   *
   * @remarks
   * `keep: ['contrast']` protects a high-contrast theme from every tenant, user and scope.
   */
  keep?: readonly string[]
  /** The key of the user's entry in the manager's storage. Defaults to `themebind-overrides`. */
  storageKey?: string
  /**
   * A key in the manager's storage, under which the tenant is kept for the next visit's first paint.
   *
   * @remarks
   * It is for an app that fetches its tenant in the browser.
   *
   * - What the outermost provider gets as `overrides` is stored, in the format of the user's own. Those of the providers
   *   inside it are not.
   * - The stored ones hold from first paint, and for as long as that provider's `overrides` is undefined. Pass that while
   *   loading. They hold where no provider is mounted too, and unmounting keeps them.
   * - Other overrides replace them whole, and `null` removes them. On a server, that holds from first paint.
   * - One key holds one tenant for an origin. Where tenants share an origin, put the tenant's name in the key.
   * - A provider with a `target` takes part only while its manager has no provider on the page or on another target.
   */
  remember?: string
}

/** What `allowOverrides` returns, for the `tokens` option of a ThemeManager. */
export interface OpenTokens<Values, Vars, W> extends Tokens<Values, Vars, W> {
  /** The paths of the tokens that may change. */
  readonly open: readonly TokenPath<Values>[]
}

/**
 * Lets tenants, users and scopes change some tokens at run time. A value that its rule refuses falls back, alone.
 *
 * @remarks
 * - A provider's overrides hold for the whole page, or for its `target`.
 * - Open tokens need the manager's stylesheet. They outrank the app's own declarations of their variables on the root
 *   and on scopes, in any order or `layer`, so edit such a token in `defineTokens`.
 * - A token whose base value is bare channels gets channels of the same kind, exact to the byte, and refuses alpha. The
 *   kinds are RGB and HSL, with spaces or commas, and OKLCH, whose first number has `%` or a decimal point. Of these,
 *   `'*'` opens only HSL with spaces, since the others may be no colour at all: name them in a rule.
 * - An alias inside a word, as in `{size}px`, follows an override. `{brand}80` follows a colour in any notation, and
 *   replaces its alpha. An alias that shares its word with another alias or a bracket cannot follow, and this throws.
 *   Aliases that point one way in one theme and back in another do not follow.
 * - The overrides of providers and of the user need nothing of a Content-Security-Policy but the script's own nonce or
 *   hash. The script and the stylesheet are the same for every tenant, and nothing of a request stays in the manager.
 * - Without React, put a tenant's in the script's tag: `<script data-themebind='{"overrides":{"all":{…}}}'>`. Values
 *   there are not tidied, so pass them through `check` first.
 * - A manager clears only the overrides that it set. Managers with different variables keep their own schemes and scopes,
 *   even where their axes share a name. Each needs its own attributes and storage keys.
 */
export function allowOverrides<Values, Vars, W>(
  tokens: Tokens<Values, Vars, W>,
  rules: OverrideRules<NoInfer<TokenPath<Values>>>,
  { keep = [], storageKey: key = 'themebind-overrides', remember }: OverrideOptions = {},
): OpenTokens<Values, Vars, W> {
  const parts = tokens?.parts as TokenParts | undefined
  if (!parts) throw Error('allowOverrides needs the result of defineTokens')
  if (remember !== undefined && (typeof remember !== 'string' || !remember || remember === key))
    throw Error(`remember needs a storage key of its own, not "${remember}"`)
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
    const id = axes.map(axis => axis.id).join()
    return sheets.get(id) ?? sheets.set(id, createOpenSheet(getProperties(), open, keep, axes)).get(id)!
  }
  const result: OpenTokens<Values, Vars, W> & Extension = {
    ...tokens,
    open: [...opened.keys()] as TokenPath<Values>[],
    css: axes => sheetFor(axes).css,
    extend: (core, entry) =>
      createRuntime(core, entry, {
        tokens: tokens as ThemeTokens,
        open,
        keep,
        keys: remember ? [key, remember] : [key],
        override,
        sheetFor,
        check: (json, strict) => check(opened, json, strict),
      }),
  }
  return result
}
