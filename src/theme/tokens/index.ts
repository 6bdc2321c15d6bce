export { defineTokens, type TokenOptions } from './define-tokens.js'
export type { TokenRule, Tokens, TokenTree, TokenValue } from './types.js'
