import diamond from './diamond.js'
import listeners from './listeners.js'
import rows from './rows.js'

export default { ...listeners, ...diamond, ...rows }
