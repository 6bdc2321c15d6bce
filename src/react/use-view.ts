import { useMemo } from 'react'
import type { Readable } from '../graph/index.js'
import type { Collection } from '../state/model/collection.js'
import type { BoundActions, ViewModel } from '../state/model/view-model.js'
import { createView, entityView, type View } from '../state/model/view.js'
import { useSnapshot } from './use-snapshot.js'
import { useStable } from './use-stable.js'

function viewOf<T, Id>(collection: Collection<T, Id>, id: Id): Readable<View<T>> {
  const createOwn = collection[entityView] as ((id: Id) => Readable<View<T>>) | undefined
  return createOwn ? createOwn(id) : createView(() => collection.require(id), Object.is)
}

/** A view of one item. If the item is removed, the component keeps its last data, marked `stale`. */
export function useEntity<T, Id>(collection: Collection<T, Id>, id: NoInfer<Id>): View<T> {
  return useSnapshot(useMemo(() => viewOf(collection, id), [collection, id]))
}

/** The view of a model for an id, with its actions. Ids compare shallowly, and actions keep their identity per id. */
export function useViewModel<IdArg extends [id?: unknown], Data, A>(
  model: ViewModel<IdArg, Data, A>,
  ...args: NoInfer<IdArg>
): View<Data> & { readonly actions: BoundActions<A> } {
  const id = useStable(args[0])
  const bound = useMemo(() => model.for(...([id] as unknown as IdArg)), [model, id])
  const view = useSnapshot(bound)
  return useMemo(() => ({ ...view, actions: bound.actions }), [view, bound])
}
