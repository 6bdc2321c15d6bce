import { useState } from 'react'
import { ThemeManager } from 'themebind'
import { ThemeProvider, useTheme } from 'themebind/react'
import { nameOf } from '../theme/combinations'
import { tokens } from '../theme/tokens'
import { Badge, Button, Card, Notice, Segmented } from '../ui'
import base from '../ui/base.css?inline'
import controls from '../ui/controls.css?inline'
import surfaces from '../ui/surfaces.css?inline'

// #region lesson
// Its axes and variables are named as the page's are. It stores nothing, so it cannot touch the page's entries.
const widgetThemes = new ThemeManager({
  axes: {
    mode: { values: ['light', 'dark'], default: 'dark' },
    brand: { values: ['iris', 'fern', 'ember'], default: 'ember' },
    density: { values: ['comfortable', 'compact'] },
  },
  tokens,
  storage: 'none',
})

/** `target` is the element that it is rendered into, inside a shadow root. */
export function Widget({ target }: { target: HTMLElement }) {
  return (
    <ThemeProvider manager={widgetThemes} target={target}>
      <style>{base + controls + surfaces}</style>
      <Booking />
    </ThemeProvider>
  )
}
// #endregion

function WidgetPicker() {
  const { mode, brand } = useTheme(widgetThemes, theme => theme.resolved)
  const { axes, apply } = widgetThemes
  return (
    <div className="row">
      <Segmented label="Widget mode" options={axes.mode.values} value={mode} onChange={mode => apply({ mode })} />
      <Segmented label="Widget brand" options={axes.brand.values} value={brand} onChange={brand => apply({ brand })} />
    </div>
  )
}

function Booking() {
  const name = useTheme(widgetThemes, ({ resolved: { mode, brand } }) => nameOf({ mode, brand }))
  const [isBooked, setIsBooked] = useState(false)
  return (
    <Card title="Book a panel cleaning" aside={<Badge tone="accent">{name}</Badge>}>
      <p className="muted">This card is a widget in a shadow root. Its picker changes nothing outside it.</p>
      <WidgetPicker />
      <Notice tone={isBooked ? 'success' : 'neutral'}>
        {isBooked ? 'Booked for Tuesday at 9:00.' : 'The next free visit is on Tuesday at 9:00.'}
      </Notice>
      <div className="row">
        <Button variant="primary" onClick={() => setIsBooked(!isBooked)}>
          {isBooked ? 'Cancel the visit' : 'Book the visit'}
        </Button>
      </div>
    </Card>
  )
}
