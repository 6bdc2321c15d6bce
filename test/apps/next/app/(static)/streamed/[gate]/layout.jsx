export { default } from '../../forced-section/layout.jsx'
