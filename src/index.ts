export * from './core/index.js'
export * from './model/index.js'
export * from './theme/index.js'
export * from './tokens/index.js'
