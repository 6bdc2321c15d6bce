// Rows from a server, with wrappers round the collection.
import '../support/page.js'
import { deepStrictEqual as same } from 'node:assert'
import { act, render } from '@testing-library/react'
import { createPersistedStore, type ActionResult, type PersistedStore } from 'themebind'
import { useEntity, useIds, useStore, useViewModel } from 'themebind/react'
import { createRemoteCollection, createRemoteViewModel, type RemoteCollection, type RemoteView } from 'themebind/remote'
import { typed } from '../support/types.js'

interface Issue {
  id: number
  title: string
}
const issues = createRemoteCollection<Issue>({
  load: async (id, signal) => (signal.aborted ? null : { id, title: `#${id}` }),
})
typed(issues).is<RemoteCollection<Issue, number>>()
typed(createRemoteCollection({ load: (id: string) => ({ id }) })).is<RemoteCollection<{ id: string }, string>>()

const sent: unknown[] = []
function audited<T, Id>(rows: RemoteCollection<T, Id>): RemoteCollection<T, Id> {
  return {
    ...rows,
    edit: (id, patch, send) => (sent.push({ ...patch }), rows.edit(id, patch, send)),
    delete: (id, send) => rows.delete(id, serverId => send(serverId)),
    fetch: (...args) => rows.fetch(...args),
  }
}
const resend = <T, Id>(rows: RemoteCollection<T, Id>, id: Id, patch: Partial<T>) => rows.edit(id, patch, () => {})
const patch: Parameters<typeof issues.edit>[1] = { title: 'Patched' }
same(patch.title, 'Patched')

const detail = createRemoteViewModel({
  select: (id: number) => issues.require(id).title,
  actions: { rename: (_title, id, title: string) => resend(audited(issues), id, { title }) },
})
typed(detail.for(1).actions.rename).is<(title: string) => Promise<ActionResult<Issue>>>()

function useRow<T, Id>(rows: RemoteCollection<T, Id>, id: Id): RemoteView<T> {
  return useEntity(rows, id)
}
const sort = createPersistedStore('sort', 1, { parse: json => Number(json) })
typed(sort).is<PersistedStore<number>>()

function Page() {
  const [row, view] = [useRow(issues, 1), useViewModel(detail, 2)]
  const sign = useStore({ ...sort })
  const ids = useIds(issues, { sortBy: issue => issue.id * sign }, [sign])
  return [row.status, row.data?.title, view.data, ...ids].join()
}
const pause = () => new Promise(resolve => setTimeout(resolve))
const page = render(<Page />)
same(page.container.textContent, 'loading,,')
await act(pause)
await act(() => detail.for(2).actions.rename('Two'))
act(() => sort.update(sign => -sign))
same([page.container.textContent, sent], ['ready,#1,Two,2,1', [{ title: 'Two' }]])
page.unmount()
same(await issues.fetch(() => [{ id: 3, title: '' }]), [3])
same(await issues.create({ id: -1, title: 'New' }, async () => ({ id: 4, title: 'New' })), issues.get(4))
