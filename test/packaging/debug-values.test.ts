import { expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'

test.each(['themebind/react', 'themebind/next-themes'])(
  'a production bundle of %s has nothing for React DevTools',
  async entry => {
    const text = await bundle({ contents: `export * from '${entry}'` }, { minify: true, external: ['react'] })
    expect(text).toContain('useSyncExternalStore')
    expect(text).not.toContain('useDebugValue')
  },
)
