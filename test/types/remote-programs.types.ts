// Ways of building on remote collections and the hooks that compile against every release that has them.
import { createViewModel, type BoundActions, type Collection, type View, type ViewModel } from 'themebind'
import { useEntity, useViewModel } from 'themebind/react'
import {
  createRemoteCollection,
  createRemoteViewModel,
  type RemoteCollection,
  type RemoteCollectionOptions,
  type RemoteView,
  type RemoteViewModel,
} from 'themebind/remote'
import { expectTypeOf } from 'vitest'

interface Issue {
  id: number
  name: string
}
declare const issues: RemoteCollection<Issue>
declare const todos: Collection<Issue>
declare const save: (id: number, signal?: AbortSignal) => Promise<void>

export const logged: RemoteCollection<Issue> = {
  ...issues,
  edit: (id, patch, send) => issues.edit(id, patch, send),
}
export const withRetry = <T, Id>(options: RemoteCollectionOptions<T, Id>) =>
  createRemoteCollection<T, Id>({ ...options, load: (id, signal) => options.load(id, signal) })
export const rename = <T, Id>(rows: RemoteCollection<T, Id>, id: Id, patch: Partial<T>) =>
  rows.edit(id, patch, serverId => void rows.get(serverId))
export const forward = (...args: Parameters<typeof issues.edit>) => issues.edit(...args)
void issues.edit(1, { name: '' }, save)
expectTypeOf<Parameters<typeof issues.edit>[1]>().toEqualTypeOf<Partial<Issue>>()

export const useRow = <T, Id>(rows: Collection<T, Id>, id: Id): View<T> => useEntity(rows, id)
export const useRemoteRow = <T, Id>(rows: RemoteCollection<T, Id>, id: Id): RemoteView<T> => useEntity(rows, id)
export const useSome = <C extends Collection<Issue>>(rows: C): View<Issue> => useEntity(rows, 1)
export const useSomeRemote = <C extends RemoteCollection<Issue>>(rows: C): RemoteView<Issue> => useEntity(rows, 1)
export const useModel = <I extends [id?: unknown], D, A>(model: ViewModel<I, D, A>, ...id: I): View<D> =>
  useViewModel(model, ...id)
export const useRemoteModel = <I extends [id?: unknown], D, A>(model: RemoteViewModel<I, D, A>, ...id: I) =>
  useViewModel(model, ...id) satisfies RemoteView<D>
export const useSomeModel = <M extends ViewModel<[number], string, object>>(model: M): View<string> =>
  useViewModel(model, 1)

const plain = createViewModel({ select: (id: number) => todos.require(id).name })
const remote = createRemoteViewModel({ select: (id: number) => issues.require(id).name })

export function useWrittenOut() {
  expectTypeOf(useEntity<Issue, number>(issues, 1)).toEqualTypeOf<RemoteView<Issue>>()
  expectTypeOf(useEntity<Issue, number>(todos, 1)).toEqualTypeOf<View<Issue>>()
  expectTypeOf(useViewModel<[number], string, object>(remote, 1).status).toEqualTypeOf<RemoteView<1>['status']>()
  expectTypeOf(useViewModel<[number], string, object>(plain, 1).status).toEqualTypeOf<View<1>['status']>()
  expectTypeOf(useViewModel({ for: (id: number) => plain.for(id) }, 1).data).toEqualTypeOf<string | undefined>()
}
expectTypeOf<ReturnType<typeof useEntity<Issue, number>>>().toEqualTypeOf<View<Issue>>()
expectTypeOf<ReturnType<typeof useViewModel>>().toEqualTypeOf<
  View<unknown> & { readonly actions: BoundActions<unknown> }
>()
export const useForwarded = (...args: Parameters<typeof useViewModel>) => useViewModel(...args)
export const useForwardedRow = (...args: Parameters<typeof useEntity<Issue, number>>): View<Issue> => useEntity(...args)
export const asProp: (rows: Collection<Issue>, id: number) => View<Issue> = useEntity
export const asRemoteProp: (rows: RemoteCollection<Issue>, id: number) => RemoteView<Issue> = useEntity
export const mock: typeof useEntity = () => ({ status: 'missing', data: undefined })

createRemoteCollection({ items: ['a'], key: name => name, load: name => name }).get('a')
export const sorted: RemoteCollection<Issue> = { ...issues, query: options => issues.query(options) }
export const constant = <T>(value: T): RemoteView<T> =>
  createRemoteViewModel({ select: () => value })
    .for()
    .getSnapshot()
