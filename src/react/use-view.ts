import { useMemo } from 'react'
import type { Readable } from '../graph/index.js'
import type { Collection } from '../state/model/collection.js'
import type { BoundActions, ViewModel } from '../state/model/view-model.js'
import { createView, entityView, type View } from '../state/model/view.js'
import type { RemoteActions, RemoteCollection, RemoteView, RemoteViewModel } from '../state/remote/index.js'
import { showInDevTools } from './debug-value.js'
import { useSnapshot } from './use-snapshot.js'
import { useStable } from './use-stable.js'

declare const process: { env: { NODE_ENV?: string } }

type AnyCollection<T, Id> = Collection<T, Id> | RemoteCollection<T, Id>

function viewOf<T, Id>(collection: AnyCollection<T, Id>, id: Id): Readable<RemoteView<T>> {
  return collection[entityView]?.(id) ?? createView(() => collection.require(id), Object.is)
}

// Each hook has a remote signature and a plain one, which comes last, since `ReturnType` and mocks go by that. TypeScript
// explains a wrong id plainly only if a single signature takes that many arguments. So `Kind` is inferred, and the
// signature of the other kind asks for too many.

type RemoteArgs<Kind, Remote, Args extends unknown[]> = Remote extends Kind ? Args : [never, never]
type PlainArgs<Kind, Remote, Args extends unknown[]> = unknown extends Kind
  ? Args
  : Remote extends Kind
    ? [never, never]
    : Args

type WithView<Kind> = { readonly [entityView]?: Kind; require: unknown }
type OwnView = (id: unknown) => never
type WithStatus<Kind> = { for: (...id: never) => { getSnapshot: () => { status: Kind } } }

/** A view of one row, which it loads if need be. With no id it is `missing`. */
export function useEntity<T, Id, Kind = unknown>(
  collection: RemoteCollection<T, Id> & WithView<Kind>,
  ...args: RemoteArgs<Kind, OwnView, [id: NoInfer<Id> | null | undefined]>
): RemoteView<T>
/** A view of one item. If the item is removed, the component keeps its last data, marked `stale`. */
export function useEntity<T, Id, Kind = unknown>(
  collection: Collection<T, Id> & WithView<Kind>,
  ...args: PlainArgs<Kind, OwnView, [id: NoInfer<Id> | null | undefined]>
): View<T>
export function useEntity<T, Id>(collection: AnyCollection<T, Id>, id: Id): RemoteView<T> {
  const view = useSnapshot(useMemo(() => viewOf(collection, id), [collection, id]))
  try {
    if (process.env.NODE_ENV !== 'production') showInDevTools(view)
  } catch {}
  return view
}

/** The view of a remote model for an id, with its actions. It loads the rows that it requires. */
export function useViewModel<IdArg extends [id?: unknown], Data, A, Kind = unknown>(
  model: WithStatus<Kind> & RemoteViewModel<IdArg, Data, A>,
  ...args: RemoteArgs<Kind, 'loading', NoInfer<IdArg>>
): RemoteView<Data> & { readonly actions: RemoteActions<A> }
/** The view of a model for an id, with its actions. Ids compare shallowly, and actions keep their identity per id. */
export function useViewModel<IdArg extends [id?: unknown], Data, A, Kind = unknown>(
  model: WithStatus<Kind> & ViewModel<IdArg, Data, A>,
  ...args: PlainArgs<Kind, 'loading', NoInfer<IdArg>>
): View<Data> & { readonly actions: BoundActions<A> }
export function useViewModel(
  model: { for(id?: unknown): Readable<object> & { actions: object } },
  given?: unknown,
): object {
  const id = useStable(given)
  const bound = useMemo(() => model.for(id), [model, id])
  const view = useSnapshot(bound)
  const result = useMemo(() => ({ ...view, actions: bound.actions }), [view, bound])
  try {
    if (process.env.NODE_ENV !== 'production') showInDevTools(result)
  } catch {}
  return result
}
