import { act, render } from '@testing-library/react'
import { appendFileSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { Cart, count, coupon, lines, products, themes } from './cart'

beforeEach(({ task }) => appendFileSync('order.log', `${task.name}\n`))

function expectCart(change, changed) {
  const { container } = render(<Cart />)
  expect([container.textContent, localStorage.length]).toEqual(['0, tea, no coupon, 4, system', 0])
  act(() => void change())
  expect(container.textContent).toBe(changed)
}

test('a line is added', () =>
  expectCart(() => [count.set(1), lines.upsert({ id: 'jam' })], '1, tea+jam, no coupon, 4, system'))

test('a coupon is stored', () => expectCart(() => coupon.set('SPRING'), '0, tea, SPRING, 4, system'))

test('a price is on its way to the server', () =>
  expectCart(() => products.edit('tea', { price: 5 }, () => new Promise(() => {})), '0, tea, no coupon, 5, system'))

test('a theme is chosen', () => expectCart(() => themes.apply({ theme: 'dark' }), '0, tea, no coupon, 4, dark'))
