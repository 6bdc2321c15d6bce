import { batch, type Subscribable } from '../../graph/index.js'
import type { Command, Connection } from './extension.js'
import { History } from './history.js'
import type { Reading } from './subjects.js'

/** A Reading for each name, in order. */
type Moment = readonly Reading[]

/** Listeners may answer a jump with writes, which are put back in turn. This ends a quarrel among them. */
const MAX_PASSES = 10

/** Shows the present in the monitor, and obeys its buttons. Returns what to call at each change. */
export function record(connection: Connection, names: readonly string[], present: Subscribable<Moment>): () => void {
  const first = present.getSnapshot()
  let last = first
  let history = new History(first)
  let paused = false
  let travelling = false

  const display = (moment: Moment) => Object.fromEntries(names.map((name, at) => [name, moment[at]!.display()]))

  function sendChange() {
    const before = last
    const moment = (last = present.getSnapshot())
    if (paused || travelling || moment === before) return
    try {
      connection.send({ type: names.filter((_, at) => moment[at] !== before[at]).join(', ') }, display(moment))
      history.add(moment)
    } catch (error) {
      // Thrown from here, it would come out of the app's write.
      console.error('inspect: the Redux DevTools extension refused an action', error)
    }
  }

  function travelTo(moment: Moment | undefined) {
    if (!moment) return connection.error('This state is no longer kept.')
    travelling = true
    try {
      for (let pass = 0, before; pass < MAX_PASSES && before !== last; pass++) {
        before = last
        batch(() => moment.forEach(reading => reading.restore?.()))
      }
    } finally {
      travelling = false
    }
  }

  /** Empties the list, and begins it with what there is once `moment`, if given, has been put back. */
  function beginAgain(moment?: Moment) {
    try {
      if (moment) travelTo(moment)
    } finally {
      history = new History(last)
      // The monitor would forget that it is paused, while the extension goes on dropping actions.
      if (paused) connection.init(display(last), { isPaused: true })
      else connection.init(display(last))
    }
  }

  function obey(command: Command | undefined) {
    switch (command?.type) {
      case 'JUMP_TO_ACTION':
        return travelTo(history.ofAction(command.actionId))
      case 'JUMP_TO_STATE':
        return travelTo(history.at(command.index))
      case 'RESET':
        return beginAgain(first)
      case 'ROLLBACK':
        return beginAgain(history.at(0))
      case 'COMMIT':
        return beginAgain()
      case 'PAUSE_RECORDING':
        paused = command.status
        return
      case 'IMPORT_STATE':
        return connection.error('A file cannot be imported: it holds JSON, and not the values that the stores had.')
    }
  }

  beginAgain()
  connection.subscribe(({ type, payload }) => {
    if (type === 'DISPATCH') obey(payload)
  })
  return sendChange
}
