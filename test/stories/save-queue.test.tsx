import { act, fireEvent, render, screen } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Demo } from '../../stories/save-queue/demo.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const wait = ms => act(() => vi.advanceTimersByTimeAsync(ms))
const toggle = name => fireEvent.click(screen.getByLabelText(name))
const tags = () => screen.getByLabelText('Tags').value
const storedTags = () => screen.getByText('Tags', { selector: 'dt' }).nextElementSibling.textContent
const statuses = () => [...document.querySelectorAll('td .badge')].map(badge => badge.textContent).reverse()

async function type(more) {
  fireEvent.change(screen.getByLabelText('Tags'), { target: { value: tags() + more } })
  await wait(0)
}

test.each([
  ['before', 0],
  ['after', 5000],
])('a field that is hidden and shown during its save keeps it, with more typed %s the reply', async (_, pause) => {
  render(<Demo />)
  await type(',ui')
  toggle('Show tags')
  toggle('Show tags')
  await wait(pause)
  await type(',css')
  await wait(5000)
  expect([tags(), storedTags()]).toEqual(['themes,ui,css', 'themes,ui,css'])
})

test('text that was skipped because its field was hidden comes back with it, as not saved', async () => {
  render(<Demo />)
  for (const letter of 'abc') await type(letter)
  toggle('Show tags')
  await wait(5000)
  toggle('Show tags')
  expect(statuses()).toEqual(['Saved', 'Skipped: field gone', 'Skipped: field gone'])
  expect([tags(), storedTags()]).toEqual(['themesabc', 'themesa'])
  fireEvent.click(screen.getByText('Try again'))
  await wait(5000)
  expect(storedTags()).toBe('themesabc')
})

test('a save that fails says so by its field, and keeps its text for another try', async () => {
  render(<Demo />)
  toggle('Fail')
  await type(',ui')
  await wait(5000)
  expect([tags(), storedTags(), statuses()]).toEqual(['themes,ui', 'themes', ['Failed']])
  toggle('Fail')
  fireEvent.click(screen.getByText('Try again'))
  await wait(5000)
  expect([storedTags(), screen.queryByRole('alert')]).toEqual(['themes,ui', null])
})
