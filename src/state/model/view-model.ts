import { batch, untrack, type Equals, type Readable } from '../../graph/index.js'
import { toViewBinder } from './bind-view.js'
import { unlessMissing } from './missing.js'
import type { AsyncAdvice, Bound } from './slips.js'
import { createView, type View } from './view.js'

/** What an action returned, or that its data is gone. */
export type ActionResult<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: 'stale' }

/** The actions of a view: those of its model, without their first two parameters. */
export type BoundActions<A> = {
  readonly [N in keyof A]: A[N] extends (data: never, id: never, ...args: infer Args) => infer T
    ? Bound<A[N], Args, ActionResult<T>>
    : never
}

/** A view of one id, with its actions. */
export interface BoundView<Data, A> extends Readable<View<Data>> {
  /** The model's actions, for this view's id. */
  readonly actions: BoundActions<A>
}

/** Makes a view for any id. `IdArg` is the parameter list of `select`. */
export interface ViewModel<IdArg extends [id?: unknown], Data, A> {
  /** A new view, with a last good value of its own. */
  for: (...id: IdArg) => BoundView<Data, A>
  /** Only in the types. A hook from another install of the package infers the parameters from it. */
  readonly '~types'?: { id: IdArg; data: Data; actions: A } | object
}

/** Options of `createViewModel`. */
export interface ViewModelOptions<IdArg extends [id?: unknown], Data, A> {
  /**
   * Gives the view's data. Write the happy path, and `require` whatever the view needs.
   *
   * @remarks
   * It is synchronous. Any error but `MissingEntityError` is a bug, and reaches the caller or the error boundary.
   */
  select: (...id: IdArg) => Data
  /**
   * What can be done to a view. Each action is `(data, id, ...args)`; give each of its own arguments a type.
   *
   * @remarks
   * An action gets data selected at the time of the call, and runs in a batch. Its result is `{ ok: true, value }`, or
   * `{ ok: false, reason: 'stale' }` if the data is gone or the action requires something that is. Nothing rolls back.
   *
   * That result is a plain object, so `await actions.save()` does not wait for an async action. Its promise is the
   * `value`: write `const result = actions.save()`, then `if (result.ok) await result.value`. The batch and the check
   * end at the first `await`, so that promise may reject with `MissingEntityError`. The actions of a remote view model
   * can be awaited as they are.
   */
  actions?: A & Record<string, (data: Data, id: IdArg[0], ...args: never[]) => unknown>
  /**
   * Decides whether new data is a change.
   *
   * @remarks
   * By default, data that is shallow-equal to the last, and in the same order, notifies nobody. If `select` builds
   * nested arrays or objects, pass `deepEqual`.
   */
  equals?: Equals<NoInfer<Data>>
}

/** Both branches take any `Data`, as generic code needs. It is not exported, since a user's declarations could not name it. */
type NoteIfAsync<Data> = [Data] extends [Promise<unknown>] ? Data | (Data & { [_ in AsyncAdvice]?: never }) : Data

/** Runs an action for its caller, whose dependencies it leaves alone. */
function perform(action: () => unknown): ActionResult<unknown> {
  const done = batch(() => untrack(() => unlessMissing(() => ({ ok: true as const, value: action() }))))
  return done ?? { ok: false, reason: 'stale' }
}

/**
 * Describes what a view shows for an id, and what can be done to it.
 *
 * @remarks
 * For state that belongs to one provider or one request, create the model and its collections in a `createStoreContext`
 * factory.
 */
export function createViewModel<IdArg extends [id?: unknown], Data, A = Record<never, never>>(
  options: ViewModelOptions<IdArg, Data, A>,
): ViewModel<IdArg, NoteIfAsync<Data>, A>
export function createViewModel<Data>(
  options: ViewModelOptions<[id?: unknown], Data, object>,
): ViewModel<[id?: unknown], Data, object> {
  return { for: toViewBinder(options, createView, perform) }
}
