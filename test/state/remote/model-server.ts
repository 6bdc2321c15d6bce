import { Issue } from '../../support/remote.js'

function numberOfThis() {
  return String(this.number)
}

/**
 * A server whose every step is the test's to take: a request is handled, and later answered.
 *
 * With a `socket`, each change is pushed, in order but late, and a reply can be lost after its change
 * was made. Without one, the client is the only writer, and reads are handled as they are sent.
 * A socket may push `patches` for rows that it has told of. With `merge`, only a row's own address gives its `body`.
 */
export function createModelServer({ socket, emptyReplies, patches, merge, instances }) {
  const rows = new Map()
  const requests = new Set()
  const pushes = []
  const issued = new Set()
  /** Every row that has left the server. */
  const sent = []
  let lastNumber = 0

  function write(id, row, patch) {
    if (row) rows.set(id, row)
    else rows.delete(id)
    if (socket) pushes.push(patches && patch ? { id, patch } : { id, row: copy(row) })
    return row
  }

  const change = (id, patch) => write(id, { ...existing(id), ...patch }, patch)

  /** An id is an object, so that the garbage collector can tell whether anything is kept for it. */
  function newId() {
    const id = { number: ++lastNumber, toString: numberOfThis }
    issued.add(id)
    return id
  }

  function existing(id) {
    if (!rows.has(id)) throw Error('404')
    return rows.get(id)
  }

  function handle(request) {
    try {
      request.result ??= { reply: request.work() }
    } catch (error) {
      request.result = { error }
    }
  }

  const send = (details, work) =>
    new Promise((resolve, reject) => {
      const request = { ...details, work, resolve, reject }
      requests.add(request)
      if (details.read && !socket) handle(request)
      details.signal?.addEventListener('abort', () => {
        requests.delete(request)
        reject(details.signal.reason)
      })
    })

  function copy(row, brief) {
    if (!row) return
    const fields = { ...row, labels: [...row.labels] }
    if (brief && merge) delete fields.body
    const made = instances ? new Issue(fields) : fields
    sent.push(new WeakRef(made))
    return made
  }

  const list = include => [...rows.values()].filter(include).map(row => copy(row, true))
  const add = (fields, id = newId()) => write(id, { a: 0, b: 0, body: 0, labels: ['bug'], ...fields, id })

  return {
    rows,
    requests,
    pushes,
    issued,
    newId,
    add,
    write,
    change,
    copy,
    list,
    sent,
    /** Takes a request one step further, and gives the rows that reach the client. */
    advance(request) {
      if (!request.result) return void handle(request)
      requests.delete(request)
      const { reply, error } = request.result
      if (error) request.reject(error)
      else request.resolve(reply)
      return request.read || request.create ? [reply].flat().filter(Boolean) : []
    },
    fail(request) {
      if (request.mustSucceed || (request.result && !request.read && !socket)) return
      requests.delete(request)
      request.reject(Error('500'))
    },
    api: {
      list: include => send({ read: true }, () => list(include)),
      one: (id, signal, mustSucceed) => send({ read: true, signal, mustSucceed }, () => copy(rows.get(id))),
      create: (draft, id) => send({ create: true }, () => copy(add(draft, id))),
      edit: (id, patch, onHandled) =>
        send({}, () => {
          const { id: _, ...fields } = patch
          const row = change(id, fields)
          onHandled?.()
          return emptyReplies ? undefined : copy(row, true)
        }),
      delete: id => send({}, () => existing(id) && write(id, undefined)),
    },
  }
}
