import { inspect } from 'themebind/devtools'
import { onTestFinished } from 'vitest'

/**
 * Stands in for one connection of the Redux DevTools extension, and for its monitor. As there, states travel as JSON,
 * the monitor numbers the actions, `maxAge` folds the oldest into the first state, and a paused connection drops what
 * it is sent.
 */
function createMonitor(options) {
  const listeners = new Set()
  let nextId
  let dropping = false
  const overTheWire = value => JSON.parse(JSON.stringify(value))
  const tell = message => listeners.forEach(listener => listener({ ...message, source: '@devtools-extension' }))
  const press = (payload, state?) => tell({ type: 'DISPATCH', payload, state: JSON.stringify(state) })

  const monitor = {
    options,
    listeners,
    rows: [],
    errors: [],
    showsPaused: false,
    types: () => monitor.rows.map(row => row.type),
    state: () => monitor.rows.at(-1).state,
    tell,
    jump: actionId => press({ type: 'JUMP_TO_ACTION', actionId }, monitor.rows.find(row => row.id === actionId)?.state),
    slide: index => press({ type: 'JUMP_TO_STATE', index }, monitor.rows[index].state),
    reset: () => press({ type: 'RESET' }),
    commit: () => press({ type: 'COMMIT' }),
    rollback: () => press({ type: 'ROLLBACK' }, monitor.rows[0].state),
    skip: id => press({ type: 'TOGGLE_ACTION', id }, lifted(monitor.rows)),
    import: states => press({ type: 'IMPORT_STATE', nextLiftedState: lifted(states.map(state => ({ state }))) }),
    pause(status) {
      dropping = monitor.showsPaused = status
      press({ type: 'PAUSE_RECORDING', status })
    },
  }

  const connection = {
    init(state, { isPaused = false } = {}) {
      monitor.rows = [{ id: 0, type: '@@INIT', state: overTheWire(state) }]
      monitor.showsPaused = isPaused
      nextId = 1
    },
    send(action, state) {
      if (dropping) return
      const { rows } = monitor
      rows.push({ id: nextId, type: action.type, state: overTheWire(state) })
      nextId++
      if (rows.length > options.maxAge) rows[0].state = rows.splice(1, 1)[0].state
    },
    error: message => monitor.errors.push(message),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    unsubscribe: () => listeners.clear(),
  }
  return Object.assign(monitor, { connection })
}

const lifted = rows => ({
  computedStates: rows.map(({ state }) => ({ state })),
  stagedActionIds: rows.map((_, at) => at),
  skippedActionIds: [],
  currentStateIndex: rows.length - 1,
})

/** Installs the extension for this test. The result gets a monitor for each connection. */
export function installExtension() {
  const monitors = []
  window.__REDUX_DEVTOOLS_EXTENSION__ = Object.assign(() => {}, {
    connect: options => monitors[monitors.push(createMonitor(options)) - 1].connection,
  })
  onTestFinished(() => void delete window.__REDUX_DEVTOOLS_EXTENSION__)
  return monitors
}

/** Inspects until the result is disposed of. */
export function open(subjects, options?) {
  const monitors = installExtension()
  const end = inspect(subjects, options)
  return Object.assign(monitors[0], { [Symbol.dispose]: end })
}
