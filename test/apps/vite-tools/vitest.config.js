import { playwright } from '@vitest/browser-playwright'
import config from './vite.config.js'
import launchOptions from './chromium.json' with { type: 'json' }

const provider = playwright({ launchOptions })
const browser = {
  enabled: true,
  headless: true,
  api: { host: '127.0.0.1' },
  provider,
  instances: [{ browser: 'chromium' }],
}

export default {
  ...config,
  test: {
    projects: [
      { extends: true, test: { name: 'jsdom', environment: 'jsdom' } },
      { extends: true, test: { name: 'browser', browser } },
    ],
  },
}
