import { act, render } from '@testing-library/react'
import { createStore, derive } from 'themebind'
import { ThemeProvider, useTheme } from 'themebind/next-themes'
import { useStore } from 'themebind/react'
import { trackSubscriptions } from 'themebind/testing'
import { browserEntries } from './entries'

test.each(browserEntries)('%s loads in jsdom', name => {
  expect(Object.values(require(name))).toContainEqual(expect.any(Function))
})

test('the entry points share their state', () => {
  const tracker = trackSubscriptions()
  const count = createStore(1)
  const double = derive(() => count.getSnapshot() * 2)
  const Double = () => useStore(double)
  const { container } = render(<Double />)
  act(() => void count.set(2))
  expect([container.textContent, tracker.count]).toEqual(['4', 1])
  tracker.stop()
})

test('the drop-in renders', () => {
  const Name = () => <output>{useTheme().theme}</output>
  const { getByRole } = render(
    <ThemeProvider defaultTheme="dark">
      <Name />
    </ThemeProvider>,
  )
  expect(getByRole('status').textContent).toBe('dark')
})
