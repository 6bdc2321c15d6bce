import type { MouseEvent } from 'react'
import { useTheme } from 'themebind/react'
import { themes } from '../theme/themes'
import { Button, Icon, Page } from '../ui'
import { Landscape } from './landscape'
import './reveal.css'

// #region lesson
function toggleMode({ currentTarget }: MouseEvent) {
  // The transition's pseudo-elements inherit from <html>, so the circle's centre is set there.
  const { x, y, width, height } = currentTarget.getBoundingClientRect()
  document.documentElement.style.setProperty('--reveal-from', `${x + width / 2}px ${y + height / 2}px`)
  themes.apply(({ resolved }) => ({ mode: resolved.mode === 'dark' ? 'light' : 'dark' }))
}
// #endregion

export function Reveal() {
  const dark = useTheme(themes, theme => theme.resolved.mode === 'dark')
  const toggle = (
    <Button variant="primary" onClick={toggleMode}>
      <Icon name={dark ? 'sun' : 'moon'} /> {dark ? 'Switch to day' : 'Switch to night'}
    </Button>
  )
  return (
    <Page
      title="View transition"
      lede={
        <>
          With <code>viewTransition: true</code>, a switch cross-fades. A few lines of CSS make it a growing circle. For
          those who prefer reduced motion it is instant.
        </>
      }
      aside={toggle}
    >
      <div className="reveal">
        <Landscape />
      </div>
    </Page>
  )
}
