import { MissingEntityError } from '../model/missing.js'
import type { Change, Entry } from './entry.js'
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
  const { idOf, entryOf, baseOf, confirmed, confirm } = ledger

  /** Shows an entry's changes, and sends the next if none is on its way. */
  function advance(entry: Entry<T, Id>) {
    while (!baseOf(entry) && entry.changes[0]?.waitingSince) {
      entry.changes.shift()!.reject(new MissingEntityError(entry.ids[0]))
    }
    ledger.show(entry)
    const [next] = entry.changes
    if (next?.waitingSince) {
      next.waitingSince = 0
      next.send(entry.serverId)
    }
  }

  /** Queues a change, unless `prepare` throws. `take` gets the reply once the change has left the queue, and gives the promise's value. */
  function enqueue<Reply, Result>(
    id: Id,
    prepare: (entry: Entry<T, Id>) => Pick<Change<T, Id>, 'apply' | 'draft'>,
    send: Send<[Id], Reply>,
    take: (reply: Reply, entry: Entry<T, Id>, change: Change<T, Id>) => Result,
  ) {
    return new Promise<Result>((resolve, reject) =>
      atOnce(() => {
        function settle(finish: (entry: Entry<T, Id>) => void) {
          const entry = entryOf(id)
          entry.changes = entry.changes.filter(other => other !== change)
          finish(entry)
          advance(entryOf(id))
        }
        const entry = entryOf(id)
        const { apply, draft } = prepare(entry)
        const change: Change<T, Id> = {
          apply,
          draft,
          waitingSince: now(),
          reject,
          send: serverId =>
            ledger.ask(
              () => send(serverId),
              reply => settle(current => resolve(take(reply, current, change))),
              error => settle(() => reject(error)),
            ),
        }
        entry.changes.push(change)
        advance(entry)
      }),
    )
  }

  /** Makes one row of a draft and what is known under the id that the server gave it. */
  function join(entry: Entry<T, Id>, serverId: Id) {
    const other = entryOf(serverId)
    if (other === entry) return
    other.abort?.()
    ledger.shown.put(other.ids[0]!, undefined, Object.is)
    confirmed.delete(entry.serverId)
    entry.ids.push(...other.ids)
    entry.serverId = serverId
    entry.watchers += other.watchers
    entry.changes = [...other.changes, ...entry.changes].sort((a, b) => a.waitingSince - b.waitingSince)
  }

  return {
    async create(draft, send) {
      const id = idOf(draft)
      const date = now()
      return enqueue(
        id,
        entry => {
          if (baseOf(entry) || entry.changes.length || entry.serverId !== id)
            throw Error(`The id "${String(id)}" is taken`)
          return { apply: row => row, draft }
        },
        () => send(),
        (reply, entry, change) => {
          const serverId = idOf(reply)
          const removed = !change.draft || (ledger.removedAt.get(serverId) ?? 0) > date
          const row = confirmed.get(serverId) ?? (removed ? undefined : reply)
          join(entry, serverId)
          confirm(entry, row, now(), 'change')
          return row ?? reply
        },
      )
    },
    edit(id, patch, send) {
      /** As last shown. While this change is on its way, that is the patch over the confirmed row. */
      let patched: T
      return enqueue(
        id,
        () => {
          // A function could count twice, once the server's row has the change in it.
          if (typeof patch === 'function') throw TypeError('An edit takes a patch, not a function')
          ledger.expectId(ledger.patch(require(id), patch), id)
          return { apply: row => (patched = ledger.patch(row, patch)) }
        },
        send,
        (reply, entry, change) => {
          const row = reply ? ledger.expectId(reply, id) : patched
          if (baseOf(entry)) {
            const unsure = change.crossed || (!reply && entry.unsure)
            confirm(entry, row, now(), 'change')
            if (unsure) recheck(id)
          }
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
        (_reply, entry) => confirm(entry, undefined, now(), 'change'),
      ),
  }
}
