import { fileURLToPath } from 'node:url'
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { chromiumOptions } from '../test/support/browsers.js'
import { alias } from '../vite.config.js'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))
const { executablePath, args } = chromiumOptions()

export default defineConfig({
  root: here('..'),
  resolve: { alias },
  plugins: [storybookTest({ configDir: here('.') })],
  // A dependency that Vite discovers late reloads the page in the middle of a test.
  optimizeDeps: { include: ['axe-core', 'react', 'react/jsx-dev-runtime', 'react-dom', 'react-dom/client'] },
  test: {
    name: 'stories',
    setupFiles: [here('check-every-theme.ts')],
    testTimeout: 240_000,
    hookTimeout: 600_000,
    fileParallelism: false,
    browser: {
      enabled: true,
      headless: true,
      api: { host: '127.0.0.1' },
      instances: [{ browser: 'chromium' }],
      provider: playwright({
        // A play function's clicks are synthetic, and would not count as leave to play sound.
        launchOptions: { executablePath, args: [...args, '--autoplay-policy=no-user-gesture-required'] },
      }),
    },
  },
})
