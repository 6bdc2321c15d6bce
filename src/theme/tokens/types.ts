/** A CSS value. A string may hold aliases such as `{color.accent}`. */
export type TokenValue = string | number

/** Tokens in groups of any depth. */
export interface TokenTree {
  readonly [key: string]: TokenValue | TokenTree
}

/** The axis values under which a rule applies. All of them must hold. */
export type Condition = Readonly<Record<string, string>>

/** The part of the base that a rule replaces. */
export type TokenOverrides<T> = string extends keyof T
  ? TokenTree
  : {
      readonly [K in keyof T]?: T[K] extends number
        ? number | `{${string}}`
        : T[K] extends `{${string}}`
          ? TokenValue
          : T[K] extends string
            ? string
            : TokenOverrides<T[K]>
    }

/** Tokens that replace those of the base while `when` holds. */
export interface TokenRule<T = TokenTree, W = Condition> {
  /** The axis values under which the rule applies. All of them must hold. */
  readonly when: W
  /** The part of the base that it replaces. */
  readonly tokens: TokenOverrides<T>
}

type At<T, Path> = Path extends `${infer Group extends keyof T & string}.${infer Rest}`
  ? At<T[Group], Rest>
  : Path extends keyof T
    ? T[Path]
    : string

type Leaf<Value, Root> = Value extends number
  ? number
  : Value extends `{${infer Path}}`
    ? Leaf<At<Root, Path>, Root>
    : string

/** The values of the tokens in one theme, with aliases resolved. */
export type ResolvedTokens<T, Root = T> = string extends keyof T
  ? TokenTree
  : { readonly [K in keyof T]: T[K] extends TokenValue ? Leaf<T[K], Root> : ResolvedTokens<T[K], Root> }

/** A tree of tokens with `var(--name)` in place of each value. */
export type TokenVars<T> = string extends keyof T
  ? TokenTree
  : { readonly [K in keyof T]: T[K] extends TokenValue ? string : TokenVars<T[K]> }

/** An axis with the text that each of its values has in the DOM. */
export interface MarkedAxis {
  name: string
  texts: readonly string[]
}

/** An axis as the stylesheet needs it. */
export interface StyledAxis {
  name: string
  /** What names its internal properties, since another manager in the page may have an axis of this name. Defaults to that. */
  id?: string
  values: readonly string[]
  /** The colour scheme of each value, if it has one. */
  schemes: readonly (string | undefined)[]
  /** The selector list of each value, in the order to write them. */
  selectors: ReadonlyMap<string, string>
}

/**
 * What `defineTokens` returns, for the `tokens` option of a ThemeManager. It works without one too.
 *
 * @remarks
 * Under `isolatedDeclarations`, annotate it as `Tokens<ResolvedTokens<typeof base>, TokenVars<typeof base>>`.
 */
export interface Tokens<Values = TokenTree, Vars = TokenTree, W = Condition> {
  /** `var(--name)` for each token. */
  readonly vars: Vars
  /**
   * The values under the given axis values.
   *
   * @remarks
   * The result is frozen, and a group that two themes have in common is one object. Results are held weakly, so a
   * server does not keep one for each combination that it has rendered. A runtime with no `WeakRef` keeps the latest
   * few hundred groups instead.
   */
  resolve(axisValues: Condition): Values
  /** The `when` of each rule. */
  readonly conditions: readonly W[]
  /** @internal */
  css(axes: readonly StyledAxis[]): string
  /**
   * Throws for an axis whose values the rules could not tell apart.
   * @internal
   */
  checkAxis(axis: MarkedAxis): void
  /**
   * Its `TokenParts`.
   * @internal
   */
  readonly parts: object
}
