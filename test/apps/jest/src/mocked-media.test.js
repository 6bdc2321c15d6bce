import { setSystemPreference } from 'themebind/testing'
import { themes } from './app/themes'

Object.defineProperty(window, 'matchMedia', { writable: true, value: jest.fn(media => ({ media, matches: true })) })

test('the system preference stands in front of the usual mock', () => {
  setSystemPreference({ colorScheme: 'light' })
  expect([themes.getSnapshot().resolved.theme, matchMedia('(min-width: 1px)').matches]).toEqual(['light', true])
})
