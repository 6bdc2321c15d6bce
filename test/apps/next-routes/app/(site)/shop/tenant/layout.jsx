export { default } from '../../tenant/layout.jsx'
