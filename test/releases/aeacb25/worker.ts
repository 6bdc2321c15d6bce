// A store behind a port, whose caller looks at errors.
import { deepStrictEqual as same } from 'node:assert'
import { createStore } from 'themebind'
import { connectStore, exposeStore, type RemoteStore } from 'themebind/worker'
import { typed } from '../support/types.js'

const { port1, port2 } = new MessageChannel()
const count = createStore(1)
const actions = { add: (amount: number) => count.update(n => n + amount), fail: () => Promise.reject('No') }
exposeStore(count, { actions, endpoint: port1 })

const connect = (): RemoteStore<number, typeof actions> => ({ ...connectStore<number, typeof actions>(port2, 0) })
connect().close()
const remote = connect()
typed(remote.actions.add).is<(amount: number) => Promise<void>>()
await remote.actions.add(2)
same([remote.getSnapshot(), remote.status.getSnapshot()], [3, 'open'])
same(await remote.actions.fail().catch((error: unknown) => error instanceof Error && error.message), 'No')
port1.close()
