import { createCollection, createViewModel, type Collection, type ViewModel } from 'themebind'
import { createRemoteCollection, createRemoteViewModel } from 'themebind/remote'
import type { RemoteCollection, RemoteViewModel } from 'themebind/remote'

type Row = { id: string }
type Actions = { greet: (row: Row, id: string, name: string) => string }

const actions: Actions = { greet: (_row, _id, name) => name }

export const rows: Collection<Row> = createCollection<Row>()
export const row: ViewModel<[id: string], Row, Actions> = createViewModel({ select: rows.require, actions })
export const remoteRows: RemoteCollection<Row> = createRemoteCollection<Row>()
export const remoteRow: RemoteViewModel<[id: string], Row, Actions> = createRemoteViewModel({
  select: remoteRows.require,
  actions,
})
