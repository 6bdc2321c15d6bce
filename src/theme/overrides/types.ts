import type { Readable, Subscription } from '../../graph/index.js'
import type { Inputs, Layer } from '../precedence.js'
import type { Snapshot } from '../snapshot.js'
import type { Choice } from '../types.js'

/**
 * Values by token path: for both colour schemes, and for each. It is plain JSON.
 *
 * @remarks
 * `light` or `dark` beats the `all` beside it. The scheme is the snapshot's `colorScheme`, or light where there is none.
 */
export interface Overrides<Path extends string = string> {
  readonly all?: OverrideValues<Path> | undefined
  readonly light?: OverrideValues<Path> | undefined
  readonly dark?: OverrideValues<Path> | undefined
}

/** One part of `Overrides`. */
export type OverrideValues<Path extends string = string> = { readonly [P in Path]?: string | number | undefined }

/**
 * What a token may become: a colour, a number within bounds, or one of a list.
 *
 * @remarks
 * A colour is hex, `rgb()`, `hsl()` or `oklch()` of plain numbers, or bare HSL channels, and not a name. A token of bare
 * channels also takes channels of its own kind.
 *
 * Text that would be refused as given is tidied: spaces round it and a closing `;` go, hex gets its `#`, a number may be
 * text and may have its rule's unit, and a list's value may be in another letter case. Stored entries are read strictly.
 */
export type OverrideRule =
  'color' | { readonly min: number; readonly max: number; readonly unit?: string } | readonly (string | number)[]

/** What `check` makes of some JSON. */
export interface CheckedOverrides<Path extends string = string> {
  /** The values that are accepted: as given, or tidied where they had to be. */
  value: Overrides<Path>
  /** `closed` is a path that may not change, and `invalid` a value that its rule refuses. */
  refused: { part: keyof Overrides; path: string; reason: 'closed' | 'invalid' }[]
  /**
   * A sentence that says why the whole is not overrides. Nothing is then accepted or refused.
   *
   * @remarks
   * It is set for text that is not JSON, a value that is no object, an array, a `version` other than 1, and an object
   * that has keys, but no object under `all`, `light` or `dark`. `{}` has none.
   */
  problem?: string
}

/** A manager's `overrides`: a Readable of the user's own accepted values. Its methods work detached, and refused values never throw. The manager's own also has `resolve`. */
export interface ThemeOverrides<Path extends string = string> extends Readable<Overrides<Path>> {
  /** Merges values into the stored ones. `undefined` removes one, and `all` clears that path's `light` and `dark`. */
  apply: (change: Overrides<Path>) => void
  /** Removes the user's stored entry, which the manager's own `reset` leaves. A remembered tenant stays. */
  reset: () => void
  /** Previews values on the whole page while the Subscription is held. They are never stored. */
  force: (draft: Overrides<Path>) => Subscription
  /** Sorts untrusted JSON into what would be accepted and what would not. */
  check: (json: unknown) => CheckedOverrides<Path>
}

/** What the rest of the package asks of a manager's overrides. `levels` is the text that `nest` gave. */
export interface OverridesRuntime {
  api: ThemeOverrides & { resolve: (theme: Partial<Choice>, overrides?: unknown) => unknown }
  /** The storage keys whose text it wants among the inputs, as `entries`. */
  keys: readonly string[]
  /** What it adds to the first-paint script. */
  script: string
  /** Works the overrides among the inputs into their snapshot. */
  resolve(snapshot: Snapshot, inputs: Inputs): Snapshot
  /** The accepted values as text, which differs only if they do. Undefined if there are none, unless that has to replace a remembered tenant. */
  toText(json: unknown): string | undefined
  /** Hears of each layer that a mounted provider puts in force, a widget's too. */
  enter?(layer: Layer): void
  /** Keeps the page's slots on an attached element. */
  write(element: HTMLElement, inputs: Inputs): void
  /** The levels of a scope: those of the scopes around it, and its own. Undefined if it has none of its own. */
  nest(outer: string | undefined, json: unknown): string | undefined
  /** Takes note of a scope's `<style>`, until the returned function is called. */
  joinBatch(tag: HTMLStyleElement): () => void
  /** The attribute that selects a scope's stylesheet. */
  propsOf(levels: string): Record<`data-${string}`, string>
  sheetOf(levels: string, nonce: string | undefined): { manager: { css: string }; nonce: string | undefined }
}
