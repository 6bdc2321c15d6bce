export { default } from '../../forced/layout.jsx'
