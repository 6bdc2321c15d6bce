/**
 * A server whose every step is the test's to take: a request is handled, and later answered.
 *
 * With a `socket`, each change is pushed, in order but late, and a reply can be lost after its change
 * was made. Without one, the client is the only writer, and reads are handled as they are sent.
 */
export function createModelServer({ socket, emptyReplies }) {
  const rows = new Map()
  const requests = new Set()
  const pushes = []
  const issued = new Set()
  let lastNumber = 0

  function write(id, row) {
    if (row) rows.set(id, row)
    else rows.delete(id)
    if (socket) pushes.push({ id, row })
    return row
  }

  /** An id is an object, so that the garbage collector can tell whether anything is kept for it. */
  function newId() {
    const id = { number: ++lastNumber }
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

  const copy = row => row && { ...row, labels: [...row.labels] }
  const add = (fields, id = newId()) => write(id, { a: 0, b: 0, labels: ['bug'], ...fields, id })

  return {
    rows,
    requests,
    pushes,
    issued,
    newId,
    add,
    write,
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
      list: include => send({ read: true }, () => [...rows.values()].filter(include).map(copy)),
      one: (id, signal, mustSucceed) => send({ read: true, signal, mustSucceed }, () => copy(rows.get(id))),
      create: (draft, id) => send({ create: true }, () => copy(add(draft, id))),
      edit: (id, patch) =>
        send({}, () => {
          const row = write(id, { ...existing(id), ...patch })
          return emptyReplies ? undefined : copy(row)
        }),
      delete: id => send({}, () => existing(id) && write(id, undefined)),
    },
  }
}
