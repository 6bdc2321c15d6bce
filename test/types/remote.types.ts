import { createElement } from 'react'
import {
  createCollection,
  createPersistedStore,
  createViewModel,
  type ActionResult,
  type Collection,
  type PersistedStore,
  type Store,
  type View,
} from 'themebind'
import { Prefetched, useEntity, useIds, useViewModel } from 'themebind/react'
import { createRemoteCollection, createRemoteViewModel, type RemoteCollection, type RemoteView } from 'themebind/remote'
import { expectTypeOf } from 'vitest'

interface Issue {
  id: number
  ref: string
  title: string
}
declare const issue: Issue
declare const api: { one(id: number, signal: AbortSignal): Promise<Issue | null>; empty(id: number): Promise<void> }

const issues = createRemoteCollection<Issue>({ load: (id, signal) => api.one(id, signal) })
expectTypeOf(issues).toEqualTypeOf<RemoteCollection<Issue, number>>()
expectTypeOf(
  createRemoteCollection({ load: (_id: number) => Promise.resolve(issue) }).require(1),
).toEqualTypeOf<Issue>()
const byRef = createRemoteCollection<Issue, string>({ key: 'ref', load: ref => (ref.length ? issue : undefined) })
byRef.get('A-1')
createRemoteCollection<Issue>({ key: 'ref', load: () => issue }).get('A-1')
createRemoteCollection<Issue>({ key: row => row.ref, load: (_ref: string) => issue }).get('A-1')
createRemoteCollection<Issue>({ key: row => row.id, load: id => (id.toFixed() ? issue : undefined) }).get(1)
expectTypeOf(createRemoteCollection<Issue>()).toEqualTypeOf<RemoteCollection<Issue, number>>()
createRemoteCollection<Issue>({ merge: (known, incoming) => ({ ...known, title: incoming.title }) })
// @ts-expect-error -- `merge` gives a row
createRemoteCollection<Issue>({ merge: () => {} })
// @ts-expect-error -- code that takes a Collection would not know `loading`
const _plain: Collection<Issue> = issues

expectTypeOf(issues.fetch(async () => [issue])).resolves.toEqualTypeOf<number[]>()
expectTypeOf(issues.create(issue, async () => issue)).resolves.toEqualTypeOf<Issue>()
expectTypeOf(issues.edit(1, { title: '' }, id => api.empty(id))).resolves.toEqualTypeOf<Issue>()
expectTypeOf(issues.delete(1, id => api.empty(id))).resolves.toBeVoid()
// @ts-expect-error -- a create has to learn its id
void issues.create(issue, () => api.empty(1))
// @ts-expect-error -- no such field
void issues.edit(1, { name: '' }, id => api.empty(id))
void issues.edit(1, { title: '' }, id => fetch(`/issues/${id}`))
void issues.edit(
  1,
  row => ({ title: row.title.trim() }),
  (id, patch) => void expectTypeOf([id, patch] as const).toEqualTypeOf<readonly [number, Partial<Issue>]>(),
)
// @ts-expect-error -- only a function's patch is handed to `send`
void issues.edit(1, { title: '' }, (_id: number, _patch: Partial<Issue>) => {})
// @ts-expect-error -- a title is a string
void issues.edit(1, () => ({ title: 1 }), api.empty)
// @ts-expect-error -- an envelope is not a list of rows
void issues.fetch(async () => ({ rows: [issue] }))

const detail = createRemoteViewModel({
  select: (id: number) => issues.require(id).title,
  actions: {
    rename: (_title, id, title: string) => issues.edit(id, { title }, serverId => api.empty(serverId)),
    count: title => title.length,
  },
})

export function useRemoteViews() {
  const view = useEntity(issues, 1)
  expectTypeOf(view).toEqualTypeOf<RemoteView<Issue>>()
  if (view.status === 'ready' || view.status === 'stale') expectTypeOf(view.data).toEqualTypeOf<Issue>()
  else if (view.status === 'missing') expectTypeOf(view.data).toBeUndefined()
  else expectTypeOf(view.data).toEqualTypeOf<Issue | undefined>()
  if (view.status === 'failed') view.retry()
  // @ts-expect-error -- only a failed view has it
  view.retry()
  expectTypeOf(useEntity(issues, undefined)).toEqualTypeOf(useEntity(issues, null))
  // @ts-expect-error -- ids are numbers
  useEntity(issues, '1')
  expectTypeOf(useIds(issues, { sortBy: 'title' }, [])).toEqualTypeOf<readonly number[]>()

  const { status, data, actions } = useViewModel(detail, 1)
  if (status === 'ready') expectTypeOf(data).toBeString()
  if (status === 'loading') expectTypeOf(data).toEqualTypeOf<string | undefined>()
  expectTypeOf(actions.rename).toEqualTypeOf<(title: string) => Promise<ActionResult<Issue>>>()
  expectTypeOf(actions.count()).toEqualTypeOf<Promise<ActionResult<number>>>()
}

createElement(Prefetched<Issue, number>, { into: issues, rows: [issue], replaceWhere: row => row.ref.length })
Prefetched({ into: issues, rows: [issue], replaceWhere: row => row.ref.length })
// @ts-expect-error -- these are not its rows
Prefetched({ into: issues, rows: [{ id: 1 }] })
// @ts-expect-error -- a plain collection keeps no track of what was changed here
Prefetched({ into: createCollection<Issue>(), rows: [issue] })

export function usePlainViews() {
  expectTypeOf<View<Issue>['status']>().toEqualTypeOf<'ready' | 'stale' | 'missing'>()
  expectTypeOf(useEntity(createCollection<Issue>(), 1)).toEqualTypeOf<View<Issue>>()
  const withAction = useViewModel(createViewModel({ select: () => 1, actions: { save: async () => 1 } }))
  expectTypeOf(withAction.actions.save()).toEqualTypeOf<ActionResult<Promise<number>>>()
  expectTypeOf(useViewModel(createViewModel({ select: () => 1 })).status).toEqualTypeOf<View<1>['status']>()
  expectTypeOf(useViewModel(createRemoteViewModel({ select: () => 1 })).status).toEqualTypeOf<RemoteView<1>['status']>()
}

const draft = createPersistedStore('draft', '', { parse: String })
expectTypeOf(draft).toEqualTypeOf<PersistedStore<string>>()
expectTypeOf(draft).toExtend<Store<string>>()
createPersistedStore('draft', '', { parse: json => (expectTypeOf(json).toBeUnknown(), ''), storage: 'session' })
// @ts-expect-error -- what was stored has to be parsed
createPersistedStore('draft', '', {})
