// React DevTools shows a value beside the function that calls `useDebugValue`, so no helper can make the call for a hook.
// Each makes its own under a test of NODE_ENV, which lets a production bundle drop it, and in a `try`, since a page
// without a bundler has no `process`. It holds no state, so unlike other hooks it may be called under a condition.
export { useDebugValue as showInDevTools } from 'react'
