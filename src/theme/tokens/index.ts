export { defineTokens, type TokenOptions } from './define-tokens.js'
export type { ResolvedTokens, TokenRule, Tokens, TokenTree, TokenValue, TokenVars } from './types.js'
