import type { Readable } from '../../graph/index.js'
import { toViewBinder } from '../model/bind-view.js'
import { MissingEntityError } from '../model/missing.js'
import type { AsyncAdvice, Bound } from '../model/slips.js'
import type { ActionResult, ViewModelOptions } from '../model/view-model.js'
import { promiseAtOnce } from './requests.js'
import { createRemoteView, type RemoteView } from './view.js'

/** The actions of a remote view: those of its model, without their first two parameters. */
export type RemoteActions<A> = {
  readonly [N in keyof A]: A[N] extends (data: never, id: never, ...args: infer Args) => infer T
    ? Bound<A[N], Args, Promise<ActionResult<Awaited<T>>>>
    : never
}

/** A remote view of one id, with its actions. */
export interface BoundRemoteView<Data, A> extends Readable<RemoteView<Data>> {
  /** The model's actions, for this view's id. Each gives a promise. */
  readonly actions: RemoteActions<A>
}

/** Makes a remote view for any id. `IdArg` is the parameter list of `select`. */
export interface RemoteViewModel<IdArg extends [id?: unknown], Data, A> {
  /**
   * Only in the types. Without it, a plain model would pass for a remote one, and seem to have its statuses.
   * A symbol would differ between two installs of the package.
   */
  readonly '~remote': true
  /** A new view, with a last good value of its own. It loads what it requires while it is observed. */
  for: (...id: IdArg) => BoundRemoteView<Data, A>
  /** Only in the types. A hook from another install of the package infers the parameters from it. */
  readonly '~types'?: { id: IdArg; data: Data; actions: A } | object
}

async function perform(action: () => unknown): Promise<ActionResult<unknown>> {
  try {
    return { ok: true, value: await promiseAtOnce(resolve => resolve(action())) }
  } catch (error) {
    if (error instanceof MissingEntityError) return { ok: false, reason: 'stale' }
    throw error
  }
}

/** As for a plain view model. */
type NoteIfAsync<Data> = [Data] extends [Promise<unknown>] ? Data | (Data & { [_ in AsyncAdvice]?: never }) : Data

/**
 * Like `createViewModel`, but its views load the remote rows that they require, and its actions can be awaited.
 *
 * @remarks
 * A view loads each row that `select` requires, one after the other, and has the statuses of a `RemoteView`.
 *
 * An action's promise gives `{ ok: true, value }`, or `{ ok: false, reason: 'stale' }` if a row that it needs is not
 * there. Any other failure rejects, so catch it and tell the user.
 *
 * @example
 * ```ts
 * import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'
 *
 * const issues = createRemoteCollection({ items: [{ id: 1, title: 'Checkout fails' }] })
 * const issueView = createRemoteViewModel({
 *   select: (id: number) => ({ ...issues.require(id), saving: issues.isSaving(id) }),
 *   actions: { delete: (_issue, id) => issues.delete(id, async () => {}) }, // your DELETE goes here
 * })
 *
 * await issueView.for(1).actions.delete() // → { ok: true, value: undefined }
 * await issueView.for(1).actions.delete() // → { ok: false, reason: 'stale' }
 * ```
 */
export function createRemoteViewModel<IdArg extends [id?: unknown], Data, A = Record<never, never>>(
  options: ViewModelOptions<IdArg, Data, A>,
): RemoteViewModel<IdArg, NoteIfAsync<Data>, A>
export function createRemoteViewModel<Data>(
  options: ViewModelOptions<[id?: unknown], Data, object>,
): Pick<RemoteViewModel<[id?: unknown], Data, object>, 'for'> {
  return { for: toViewBinder(options, createRemoteView, perform) }
}
