export { default } from '../../../lib/bridged.jsx'
