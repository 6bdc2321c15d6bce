import { useState } from 'react'
import { createPortal } from 'react-dom'
import { Badge, Card, Page, Stat, ThemePicker, ThemeSummary } from '../ui'
import { Widget } from './widget'

/** A widget that ships as a script would call `createRoot(target)` in place of the portal. */
function Embed() {
  // #region lesson
  const [target, setTarget] = useState<HTMLElement>()
  function createTarget(host: HTMLElement | null) {
    if (host && !host.shadowRoot)
      setTarget(host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div')))
  }
  return <div ref={createTarget}>{target && createPortal(<Widget target={target} />, target)}</div>
  // #endregion
}

export function HostPage() {
  return (
    <Page
      title="A page with a widget"
      lede="The page and the widget each have a theme, a brand and a picker. Neither changes the other."
      aside={<ThemePicker />}
    >
      <div className="columns">
        <Card title="Library roof" aside={<ThemeSummary />}>
          <p className="muted">This card belongs to the page, and follows the picker above.</p>
          <Stat label="Output today">412 kWh</Stat>
          <Stat label="Last cleaned">14 months ago</Stat>
          <div className="row">
            <Badge tone="warning">6% below the forecast</Badge>
          </div>
        </Card>
        <Embed />
      </div>
    </Page>
  )
}
