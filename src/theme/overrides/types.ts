import type { Readable, Subscription } from '../../graph/index.js'
import type { Inputs, Layer } from '../precedence.js'
import type { Snapshot } from '../snapshot.js'

/** Values by token path: for both colour schemes, and for each. It is plain JSON. */
export interface Overrides<Path extends string = string> {
  readonly all?: OverrideValues<Path> | undefined
  readonly light?: OverrideValues<Path> | undefined
  readonly dark?: OverrideValues<Path> | undefined
}

/** One part of `Overrides`. */
export type OverrideValues<Path extends string = string> = { readonly [P in Path]?: string | number | undefined }

/** What a token may become: a colour, a number within bounds, or one of a list. */
export type OverrideRule =
  'color' | { readonly min: number; readonly max: number; readonly unit?: string } | readonly (string | number)[]

/** What `check` makes of some JSON. */
export interface CheckedOverrides<Path extends string = string> {
  /** The values that are accepted, as given. */
  value: Overrides<Path>
  /** `closed` is a path that may not change, and `invalid` a value that its rule refuses. */
  refused: { part: keyof Overrides; path: string; reason: 'closed' | 'invalid' }[]
}

/** A manager's `overrides`: a Readable of the user's own. Its methods work detached, and refused values never throw. */
export interface ThemeOverrides<Path extends string = string> extends Readable<Overrides<Path>> {
  /** Merges values into the stored ones. `undefined` removes one, and `all` clears that path's `light` and `dark`. */
  apply: (change: Overrides<Path>) => void
  /** Removes the stored entry. */
  reset: () => void
  /** Previews values on the whole page while the Subscription is held. They are never stored. */
  force: (draft: Overrides<Path>) => Subscription
  /** Sorts untrusted JSON into what would be accepted and what would not. */
  check: (json: unknown) => CheckedOverrides<Path>
}

/** What the rest of the package asks of a manager's overrides. `levels` is the text that `nest` gave. */
export interface OverridesRuntime {
  api: ThemeOverrides
  /** The storage keys whose text it wants among the inputs, as `entries`. */
  keys: readonly string[]
  /** What it adds to the first-paint script. */
  script: string
  /** Works the overrides among the inputs into their snapshot. */
  resolve(snapshot: Snapshot, inputs: Inputs): Snapshot
  /** The accepted values as text, which differs only if they do. Undefined if there are none. */
  toText(json: unknown): string | undefined
  /** Hears of each layer that a mounted provider puts in force, a widget's too. */
  enter?(layer: Layer): void
  /** Keeps the page's slots on an attached element. */
  write(element: HTMLElement, inputs: Inputs): void
  /** The levels of a scope: those of the scopes around it, and its own. Undefined if it has none of its own. */
  nest(outer: string | undefined, json: unknown): string | undefined
  /** The attribute that selects a scope's stylesheet. */
  propsOf(levels: string): Record<`data-${string}`, string>
  sheetOf(levels: string, nonce: string | undefined): { manager: { css: string }; nonce: string | undefined }
}
