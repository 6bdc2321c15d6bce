// toggle.test.jsx
import { fireEvent, screen } from '@testing-library/react'
import { renderWithTheme, setSystemPreference } from 'themebind/testing'
import { themes } from './themes'
import { Toggle } from './toggle'

test('switches to the other theme', () => {
  renderWithTheme(<Toggle />, { manager: themes, theme: { theme: 'dark' } })
  fireEvent.click(screen.getByText('Switch to light'))
  expect(screen.getByRole('button').textContent).toBe('Switch to dark')
})

test('follows the system', () => {
  renderWithTheme(<Toggle />, { manager: themes })
  setSystemPreference({ colorScheme: 'dark' })
  expect(screen.getByRole('button').textContent).toBe('Switch to light')
})
