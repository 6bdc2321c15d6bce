import { useTheme } from 'themebind/react'
import { themes } from '../theme/themes'
import { Button, Icon, Page } from '../ui'
import { Landscape } from './landscape'
import './reveal.css'

// #region lesson
function toggleMode(button: HTMLElement) {
  // The transition's pseudo-elements inherit from <html>, so the circle's centre is set there.
  const { x, y, width, height } = button.getBoundingClientRect()
  document.documentElement.style.setProperty('--reveal-from', `${x + width / 2}px ${y + height / 2}px`)
  themes.apply(({ resolved }) => ({ mode: resolved.mode === 'dark' ? 'light' : 'dark' }))
}
// #endregion

/** While the page is a picture in a transition, every click goes to <html>. This passes on those over the button. */
function hearClicksOver(button: HTMLButtonElement) {
  function pass({ target, clientX: x, clientY: y }: MouseEvent) {
    const { left, right, top, bottom } = button.getBoundingClientRect()
    if (target === document.documentElement && x >= left && x <= right && y >= top && y <= bottom) button.click()
  }
  addEventListener('click', pass)
  return () => removeEventListener('click', pass)
}

export function Reveal() {
  const dark = useTheme(themes, theme => theme.resolved.mode === 'dark')
  const toggle = (
    <Button variant="primary" ref={hearClicksOver} onClick={event => toggleMode(event.currentTarget)}>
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
