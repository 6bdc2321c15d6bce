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
  readonly actions: BoundActions<A>
}

/** Makes a view for any id. `IdArg` is the parameter list of `select`. */
export interface ViewModel<IdArg extends [id?: unknown], Data, A> {
  /** A new view, with a last good value of its own. */
  for: (...id: IdArg) => BoundView<Data, A>
}

/** Options of `createViewModel`. */
export interface ViewModelOptions<IdArg extends [id?: unknown], Data, A> {
  /** The happy path: `require` whatever the view needs. It is synchronous. */
  select: (...id: IdArg) => Data
  /** Each is `(data, id, ...args)`. It gets freshly selected data, and runs in a batch, but only while the data is there. */
  actions?: A & Record<string, (data: Data, id: IdArg[0], ...args: never[]) => unknown>
  /** Decides whether new data is a change. Defaults to a shallow comparison. */
  equals?: Equals<NoInfer<Data>>
}

/** Both branches take any `Data`, as generic code needs. It is not exported, since a user's declarations could not name it. */
type NoteIfAsync<Data> = [Data] extends [Promise<unknown>] ? Data | (Data & { [_ in AsyncAdvice]?: never }) : Data

/** Runs an action for its caller, whose dependencies it leaves alone. */
function perform(action: () => unknown): ActionResult<unknown> {
  const done = batch(() => untrack(() => unlessMissing(() => ({ ok: true as const, value: action() }))))
  return done ?? { ok: false, reason: 'stale' }
}

/** Describes what a view shows for an id, and what can be done to it. */
export function createViewModel<IdArg extends [id?: unknown], Data, A = Record<never, never>>(
  options: ViewModelOptions<IdArg, Data, A>,
): ViewModel<IdArg, NoteIfAsync<Data>, A>
export function createViewModel<Data>(
  options: ViewModelOptions<[id?: unknown], Data, object>,
): ViewModel<[id?: unknown], Data, object> {
  return { for: toViewBinder(options, createView, perform) }
}
