import diamond from './diamond.js'
import listeners from './listeners.js'
import remote from './remote.js'
import rows from './rows.js'
import shapes from './shapes.js'

export default { ...listeners, ...diamond, ...shapes, ...rows, ...remote }
