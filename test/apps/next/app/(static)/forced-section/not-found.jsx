export { Toggle as default } from '../../../lib/toggle.jsx'
