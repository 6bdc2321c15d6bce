export * from './state/index.js'
export * from './state/model/index.js'
export * from './theme/index.js'
export * from './theme/tokens/index.js'
