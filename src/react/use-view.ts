import { useMemo } from 'react'
import type { Readable } from '../graph/index.js'
import type { Collection } from '../state/model/collection.js'
import type { BoundActions, ViewModel } from '../state/model/view-model.js'
import { createView, entityView, type View } from '../state/model/view.js'
import type { RemoteActions, RemoteCollection, RemoteView, RemoteViewModel } from '../state/remote/index.js'
import { useSnapshot } from './use-snapshot.js'
import { useStable } from './use-stable.js'

type AnyCollection<T, Id> = Collection<T, Id> | RemoteCollection<T, Id>

function viewOf<T, Id>(collection: AnyCollection<T, Id>, id: Id): Readable<RemoteView<T>> {
  return collection[entityView]?.(id) ?? createView(() => collection.require(id), Object.is)
}

// The plain signatures come last, since `ReturnType` and mocks go by that one.

/** A view of one row, which it loads if need be. */
export function useEntity<T, Id>(collection: RemoteCollection<T, Id>, id: NoInfer<Id>): RemoteView<T>
/** A view of one item. If the item is removed, the component keeps its last data, marked `stale`. */
export function useEntity<T, Id>(collection: Collection<T, Id>, id: NoInfer<Id>): View<T>
export function useEntity<T, Id>(collection: AnyCollection<T, Id>, id: Id): RemoteView<T> {
  return useSnapshot(useMemo(() => viewOf(collection, id), [collection, id]))
}

/** The view of a remote model for an id, with its actions. It loads the rows that it requires. */
export function useViewModel<IdArg extends [id?: unknown], Data, A>(
  model: RemoteViewModel<IdArg, Data, A>,
  ...args: NoInfer<IdArg>
): RemoteView<Data> & { readonly actions: RemoteActions<A> }
/** The view of a model for an id, with its actions. Ids compare shallowly, and actions keep their identity per id. */
export function useViewModel<IdArg extends [id?: unknown], Data, A>(
  model: ViewModel<IdArg, Data, A>,
  ...args: NoInfer<IdArg>
): View<Data> & { readonly actions: BoundActions<A> }
export function useViewModel(
  model: { for(id?: unknown): Readable<object> & { actions: object } },
  given?: unknown,
): object {
  const id = useStable(given)
  const bound = useMemo(() => model.for(id), [model, id])
  const view = useSnapshot(bound)
  return useMemo(() => ({ ...view, actions: bound.actions }), [view, bound])
}
