// The type of a manager's `overrides`. A subclass may be older than that member, and have a method of its name, which
// TypeScript refuses over a property. So it is a property only where tokens are open, and else an index signature.

import type { Overrides, ThemeOverrides } from './overrides/types.js'
import type { Axes, Some, ThemePreference } from './types.js'

// It is no member of ThemeOverrides, of which programs have written stand-ins.
/** What a manager's `overrides` has besides `ThemeOverrides`. */
type ResolveMember<Path extends string, Theme, Values> = {
  /**
   * The tokens' values in a theme with some overrides, for an email or an image.
   *
   * @remarks
   * It is pure: nothing that is stored or forced counts, nor any provider. An axis that is left out has its default, and
   * `'system'` is the axis's first value, as on a server. An unknown axis or value throws.
   */
  resolve(this: void, theme: Theme, overrides?: Overrides<Path> | null): Values
}

type OverridesOf<A extends Axes, K> = K extends {
  readonly open: readonly (infer Path extends string)[]
  resolve(theme: never): infer Values
}
  ? ThemeOverrides<Path> & ResolveMember<Path, Some<ThemePreference<A>>, Values>
  : undefined

/* oxlint-disable typescript/ban-ts-comment, typescript/no-explicit-any -- nothing else can express this */

/** @ts-ignore -- the members of `T` are inherited once it is known */
interface Inherit<T extends object> extends T {}

type WhereOpen<A extends Axes, K> = K extends { readonly open: readonly string[] }
  ? {
      /** The user's own values for the tokens that `allowOverrides` has opened. */
      readonly overrides: OverridesOf<A, K>
    }
  : object

export interface OverridesMember<A extends Axes, K> extends Inherit<WhereOpen<A, K>> {
  // A subclass's member has to fit this signature. A lookup, unlike a conditional type, admits it while `K` is generic.
  /** The user's own values for the tokens that `allowOverrides` has opened. Undefined where no token is open. */
  readonly [name: `overrides${string}` & `${string}overrides`]: {
    withoutTokens: any
    withTokens: OverridesOf<A, K>
  }[[K] extends [undefined] ? 'withoutTokens' : 'withTokens']
}
