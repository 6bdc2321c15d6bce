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
  readonly actions: RemoteActions<A>
}

declare const remote: unique symbol

/** Makes a remote view for any id. `IdArg` is the parameter list of `select`. */
export interface RemoteViewModel<IdArg extends [id?: unknown], Data, A> {
  /** Only in the types. Without it, a plain model would pass for a remote one, and seem to have its statuses. */
  readonly [remote]: true
  /** A new view, with a last good value of its own. It loads what it requires while it is observed. */
  for: (...id: IdArg) => BoundRemoteView<Data, A>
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

/** Like `createViewModel`, but its views load the remote rows that they require, and its actions can be awaited. */
export function createRemoteViewModel<IdArg extends [id?: unknown], Data, A = Record<never, never>>(
  options: ViewModelOptions<IdArg, Data, A>,
): RemoteViewModel<IdArg, NoteIfAsync<Data>, A>
export function createRemoteViewModel<Data>(
  options: ViewModelOptions<[id?: unknown], Data, object>,
): Pick<RemoteViewModel<[id?: unknown], Data, object>, 'for'> {
  return { for: toViewBinder(options, createRemoteView, perform) }
}
