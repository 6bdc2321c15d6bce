import { replay, whole } from './dating.js'
import { join, type Change, type Entry } from './entry.js'
import type { Ledger } from './ledger.js'
import { isResponse, now, promiseAtOnce } from './requests.js'

/** Sends a request. */
export type Send<Args extends unknown[], Reply> = (...args: Args) => Reply | PromiseLike<Reply>

/** The row, or nothing: an empty reply, or a `Response` that is `ok`, confirms the patch. */
type Edited<T> = T | Response | null | void
/** Sends an edit, under the server's id. */
type SendEdit<T, Id> = Send<[serverId: Id], Edited<T>>
/** There is one patch. As a rest parameter it lets a wrapper of `edit` pass on either kind of function. */
type SendPatch<T, Id> = Send<[serverId: Id, ...patch: Partial<T>[]], Edited<T>>

/** Changes that show at once, and are sent to the server row by row. */
export interface Changes<T, Id> {
  /**
   * Shows `draft` under its temporary id, and gives the confirmed row, which `send` must return.
   *
   * @remarks
   * An id that is taken rejects. `edit` and `delete` wait for the create, and hand their `send` the server's id.
   *
   * Afterwards both ids find the row, and its own id is the server's. `ids`, queries and `fetch` go on listing the
   * temporary one, so React keys, focus and typed text hold. This has three consequences:
   *
   * - Do not look for `row.id` in a list of ids.
   * - Do not put a listed id in a URL or in storage. It is good only in this collection, and until its row is gone and
   *   unobserved.
   * - If a fetch or a push brings the new row before the create's reply does, it is listed twice until that reply. Ids
   *   that the client chooses and the server keeps avoid this.
   */
  create: (draft: T, send: Send<[], T>) => Promise<T>
  /**
   * Shows a patch at once, and gives the confirmed row. If the request fails, the patch is taken back.
   *
   * @remarks
   * - `send` gives the row, or else nothing or an `ok` Response to confirm the patch. Any other reply rejects, and the
   *   row loads again.
   * - The patch is copied, one level deep.
   * - The patch may be a function of the row. It is asked again whenever the row under it changes, until it is sent,
   *   and `send` gets the result as its second argument.
   *
   * @example
   * The first of these two edits is refused, and the second does not bring its label back.
   *
   * ```ts
   * import { createRemoteCollection } from 'themebind/remote'
   *
   * const issues = createRemoteCollection({ items: [{ id: 1, labels: ['bug'] }] })
   * const sent: unknown[] = []
   * const addLabel = (label: string, send: (id: number, patch: object) => Promise<void>) =>
   *   issues.edit(1, row => ({ labels: [...row.labels, label] }), send)
   *
   * const refused = addLabel('urgent', () => Promise.reject(Error('403')))
   * const saved = addLabel('ui', async (_id, patch) => void sent.push(patch))
   * issues.get(1)?.labels // → ['bug', 'urgent', 'ui']
   *
   * await Promise.allSettled([refused, saved])
   * sent // → [{ labels: ['bug', 'ui'] }]
   * ```
   */
  edit: {
    /** Shows the patch that a function makes of the row. It is asked again whenever that changes, until it is sent. */
    (id: Id, patch: (row: T) => Partial<T>, send: SendPatch<T, Id>): Promise<T>
    /** Shows the patch, and gives the confirmed row. An empty reply confirms the patch. */
    (id: Id, patch: Partial<T> | ((row: T) => Partial<T>), send: SendEdit<T, Id>): Promise<T>
    // `Parameters` and mocks go by the last signature.
    (id: Id, patch: Partial<T>, send: SendEdit<T, Id>): Promise<T>
  }
  /** Hides the row. If the request fails, it returns to its place. `send` may give anything. */
  delete: (id: Id, send: Send<[serverId: Id], unknown>) => Promise<void>
}

export function createChanges<T, Id>(
  ledger: Ledger<T, Id>,
  require: (id: Id) => T,
  recheck: (id: Id) => void,
): Changes<T, Id> {
  const { idOf, entryOf, rowWord, patchWord, hear, write } = ledger

  /** Takes a change out of its queue, and makes of the entry what its reply says. */
  type Settle = (next: (entry: Entry<T, Id>) => Entry<T, Id>) => void

  /** Queues a change, unless `check` throws. `take` gets the reply and the date of sending, and gives the promise's value. */
  function enqueue<Reply, Result>(
    id: Id,
    check: (id: Id) => void,
    apply: (row: T, sentAt: number | undefined) => T | undefined,
    send: Send<[Id], Reply>,
    take: (reply: Reply, settle: Settle, sentAt: number) => Result,
    draft?: T,
  ) {
    return promiseAtOnce<Result>((resolve, reject) => {
      check(id)
      const settle: Settle = next =>
        write([id], entry => next({ ...entry, changes: entry.changes.filter(other => other !== change) }))
      const change: Change<T, Id> = {
        date: now(),
        draft,
        apply: row => apply(row, change.sentAt),
        reject,
        send: serverId =>
          ledger.ask(
            () => send(serverId),
            reply => resolve(take(reply, settle, change.sentAt!)),
            error => {
              reject(error)
              settle(entry => entry)
            },
            undefined,
            draft && change.sentAt,
          ),
      }
      write([id], entry => ({ ...entry, changes: [...entry.changes, change] }))
    })
  }

  function expectFree(id: Id) {
    const { row, changes, serverId } = entryOf(id)
    if (row || changes.length || serverId !== id) throw Error(`The id "${String(id)}" is taken`)
  }

  async function create(draft: T, send: Send<[], T>) {
    const id = idOf(draft)

    function take(reply: T, settle: Settle, sentAt: number) {
      const serverId = idOf(reply)
      let row: T | undefined
      settle(own => {
        const entry = serverId === id ? own : join(own, entryOf(serverId))
        const patches = [...own.words, ...entry.words].filter(word => word.fields && word.date > sentAt)
        // A row that arrived first is at least as new as the reply.
        if (entry.row || entry.removedAt < sentAt) row = replay(reply, entry.row ? [rowWord(entry.row)] : patches)
        return hear(entry, rowWord(row), now(), 'change')
      })
      return row ?? reply
    }

    return enqueue(
      id,
      expectFree,
      row => row,
      () => send(),
      take,
      draft,
    )
  }

  /** The row in an edit's reply, unless that is empty. */
  function rowIn(reply: Edited<T>, id: Id) {
    try {
      if (reply && !isResponse(reply)) return ledger.expectId(reply, id)
    } catch (error) {
      // The server has taken the edit, and who knows what it made of it.
      recheck(id)
      throw Error(`The reply to an edit is neither empty nor its row: ${(error as Error).message}`)
    }
  }

  function edit(id: Id, given: Partial<T> | ((row: T) => Partial<T>), send: SendPatch<T, Id>) {
    const ask = typeof given === 'function' && given
    let patch = patchWord(id, given as Partial<T>)
    let below: T | undefined

    function apply(row: T, sentAt: number | undefined) {
      // Once it is sent it would count twice, as soon as the server's row has the change in it.
      if (ask && !sentAt && row !== below) patch = patchWord(id, ask(row))
      return patch.apply((below = row))
    }

    function take(reply: Edited<T>, settle: Settle, sentAt: number) {
      const row = rowIn(reply, id)
      const { row: known, pushedAt } = entryOf(id)
      // Either may be the newer. Until a load tells, the reply counts for the edit's fields, and the push for the rest.
      const crossed = pushedAt > sentAt
      let result = row ?? patch.apply(below)
      settle(entry => {
        if (!known) return entry
        entry = hear(entry, row ? patchWord(id, asIn(row, patch.fields!)) : patch, now(), 'change')
        if (row) entry = hear(entry, rowWord(row), crossed ? sentAt : now(), 'change')
        result = entry.row
        return entry
      })
      if (known && crossed) recheck(id)
      return result!
    }

    const sendPatch = (serverId: Id) => send(serverId, patch.fields!)
    return enqueue(id, require, apply, ask ? sendPatch : (send as SendEdit<T, Id>), take)
  }

  return {
    create,
    edit,
    delete: (id, send) =>
      enqueue(
        id,
        require,
        () => undefined,
        send,
        (_reply, settle) => settle(entry => hear(entry, whole(), now(), 'change')),
      ),
  }
}

/** The fields of a patch, with the values that the row has for them. */
function asIn<T>(row: T, patch: Partial<T>) {
  const fields = { ...patch }
  for (const name in patch) if (name in (row as object)) fields[name] = row[name]
  return fields
}
