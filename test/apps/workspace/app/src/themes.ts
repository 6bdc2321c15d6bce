export { themes } from '@acme/ui'
