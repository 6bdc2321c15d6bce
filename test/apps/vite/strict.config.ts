import { mergeConfig } from 'vite'
import config from './vite.config.js'

// A real server would put a fresh nonce in place of this one.
const cspNonce = 'bm9uY2U'
const headers = {
  'Content-Security-Policy': `default-src 'none'; script-src 'nonce-${cspNonce}'; style-src 'nonce-${cspNonce}'; img-src data:; connect-src 'self'`,
}

export default mergeConfig(config, {
  cacheDir: 'node_modules/.vite-strict',
  html: { cspNonce },
  server: { headers },
  preview: { headers },
  build: { outDir: 'dist-strict' },
})
