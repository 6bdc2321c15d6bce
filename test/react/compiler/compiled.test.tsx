import { act, render } from '@testing-library/react'
import { StrictMode } from 'react'
import { expect, test } from 'vitest'
// vitest.config.ts runs the React Compiler over an import that ends like this.
import { AllHooks, createWorld } from '../../support/hooks-app.tsx?compiled'

test('a component that the React Compiler has memoised still updates', () => {
  expect(String(AllHooks)).toMatch(/\$\[0\]/)
  const world = createWorld()
  const { container } = render(<AllHooks world={world} />, { wrapper: StrictMode })
  for (const n of [1, 2]) {
    act(() => void world.change(n))
    expect(container.textContent).toBe(String(n).repeat(7))
  }
})
