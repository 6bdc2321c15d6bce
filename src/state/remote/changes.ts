import { baseOf, join, type Change, type Entry } from './entry.js'
import type { Ledger } from './ledger.js'
import { atOnce, now } from './requests.js'

/** Sends a request. */
export type Send<Args extends unknown[], Reply> = (...args: Args) => Reply | PromiseLike<Reply>

/** Changes that show at once, and are sent to the server row by row. */
export interface Changes<T, Id> {
  /** Shows `draft` under its temporary id, which stays good, and gives the confirmed row. An id that is taken rejects. */
  create: (draft: T, send: Send<[], T>) => Promise<T>
  /** Shows the patch, and gives the confirmed row. An empty reply confirms the patch. */
  edit: (id: Id, patch: Partial<T>, send: Send<[serverId: Id], T | null | void>) => Promise<T>
  /** Hides the row. If the request fails, it returns to its place. */
  delete: (id: Id, send: Send<[serverId: Id], unknown>) => Promise<void>
}

export function createChanges<T, Id>(
  ledger: Ledger<T, Id>,
  require: (id: Id) => T,
  recheck: (id: Id) => void,
): Changes<T, Id> {
  const { idOf, entryOf, hear, write } = ledger

  /** Takes a change out of its queue, and makes of the entry what its reply says. */
  type Settle = (next: (entry: Entry<T, Id>) => Entry<T, Id>) => void

  /** Queues a change, unless `prepare` throws. `take` gets the reply, and gives the promise's value. */
  function enqueue<Reply, Result>(
    id: Id,
    prepare: () => Pick<Change<T, Id>, 'apply' | 'draft'>,
    send: Send<[Id], Reply>,
    take: (reply: Reply, settle: Settle, change: Change<T, Id>) => Result,
  ) {
    return new Promise<Result>((resolve, reject) =>
      atOnce(() => {
        const settle: Settle = next =>
          write([id], entry => next({ ...entry, changes: entry.changes.filter(other => other !== change) }))
        const change: Change<T, Id> = {
          ...prepare(),
          date: now(),
          reject,
          send: serverId =>
            ledger.ask(
              () => send(serverId),
              reply => resolve(take(reply, settle, change)),
              error => {
                reject(error)
                settle(entry => entry)
              },
              undefined,
              change.draft && change.date,
            ),
        }
        write([id], entry => ({ ...entry, changes: [...entry.changes, change] }))
      }),
    )
  }

  return {
    async create(draft, send) {
      const id = idOf(draft)
      return enqueue(
        id,
        () => {
          const { row, changes, serverId } = entryOf(id)
          if (row || changes.length || serverId !== id) throw Error(`The id "${String(id)}" is taken`)
          return { apply: below => below, draft }
        },
        () => send(),
        (reply, settle, { date }) => {
          const serverId = idOf(reply)
          let row: T | undefined
          settle(own => {
            const entry = serverId === id ? own : join(own, entryOf(serverId))
            row = entry.row ?? (entry.removedAt > date ? undefined : reply)
            return hear(entry, row, now(), 'change')
          })
          return row ?? reply
        },
      )
    },
    edit(id, patch, send) {
      /** As last shown. While this change is on its way, that is the patch over the confirmed row. */
      let patched: T
      let under: T
      return enqueue(
        id,
        () => {
          // A function could count twice, once the server's row has the change in it.
          if (typeof patch === 'function') throw TypeError('An edit takes a patch, not a function')
          ledger.expectId(ledger.patch(require(id), patch, id), id)
          // Instances compare by identity, so the same row below has to give the same result.
          return { apply: below => (below === under ? patched : (patched = ledger.patch((under = below), patch, id))) }
        },
        send,
        (reply, settle, { sentAt }) => {
          const row = reply ? ledger.expectId(reply, id) : patched
          const before = entryOf(id)
          settle(entry => (baseOf(entry) ? hear(entry, row, now(), 'change') : entry))
          if (before.row && (before.pushedAt > sentAt! || (!reply && before.unsure))) recheck(id)
          return row
        },
      )
    },
    delete: (id, send) =>
      enqueue(
        id,
        () => {
          require(id)
          return { apply: () => undefined }
        },
        send,
        (_reply, settle) => settle(entry => hear(entry, undefined, now(), 'change')),
      ),
  }
}
