import { render } from '@testing-library/react'
import { createStore } from 'themebind'
import { expect, test } from 'vitest'
import { Trend } from '../../stories/worker/trend.js'

test.each([
  [[3], '0,0 100,0'],
  [[Math.PI + 1, Math.PI - 1], '0,0 0,-45 100,45 100,0'],
])("the Worker story's chart shades an area only between two estimates: %j", (history, points) => {
  const { container } = render(<Trend remote={createStore({ history })} />)
  expect(container.querySelector('polygon').getAttribute('points')).toBe(points)
})
