import { useId, useState } from 'react'
import { useStore } from 'themebind/react'
import { themes } from '../theme/themes'
import { Button, Field } from '../ui'
import { useStudio } from './model'

const SUGGESTIONS = {
  Teal: '#0b7a75',
  Violet: '#635bff',
  Coral: '#ff7f50',
  Yellow: '#ffd400',
  Navy: '#0a2540',
  Black: '#000000',
  White: '#ffffff',
}

export function BrandControl() {
  const { draft, overrides, refusal, edit } = useStudio()
  const brand = useStore(draft, look => look.brand)
  const primary = useStore(overrides, ({ light }) => light['accent.solid'])
  const reason = useStore(refusal)
  const reasonId = useId()
  // The browser's picker takes only six-digit hex, which `check` makes of a pasted `ff0000`.
  const tidy = String(themes.overrides.check({ all: { 'accent.solid': brand } }).value.all?.['accent.solid'])
  return (
    <div className="studio-brand">
      <Field
        label="Brand colour"
        aria-invalid={!!reason}
        aria-describedby={reasonId}
        spellCheck={false}
        value={brand}
        onChange={event => edit({ brand: event.target.value })}
      />
      <input
        type="color"
        aria-label="Pick a brand colour"
        value={/^#[\da-f]{6}$/i.test(tidy) ? tidy : (primary ?? '#000000')}
        onChange={event => edit({ brand: event.target.value })}
      />
      <div className="row" role="group" aria-label="Suggestions">
        {Object.entries(SUGGESTIONS).map(([name, color]) => (
          <button
            key={name}
            type="button"
            className="studio-swatch"
            title={name}
            aria-label={name}
            aria-pressed={color === tidy}
            style={{ background: color }}
            onClick={() => edit({ brand: color })}
          />
        ))}
      </div>
      <p id={reasonId} className="studio-reason small" aria-live="polite">
        {reason}
      </p>
    </div>
  )
}

export function Slider({
  label,
  name,
  ...range
}: {
  label: string
  name: 'radius' | 'textSize'
  min: number
  max: number
}) {
  const { draft, edit } = useStudio()
  const value = useStore(draft, look => look[name])
  return (
    <Field
      label={`${label}: ${value} px`}
      type="range"
      {...range}
      value={value}
      onChange={event => edit({ [name]: event.target.valueAsNumber })}
    />
  )
}

export function Actions() {
  const { overrides, refusal, status, apply, reset } = useStudio()
  const json = useStore(overrides, value => JSON.stringify(value, null, 2))
  const isRefused = useStore(refusal, Boolean)
  const line = useStore(status)
  // What is said of a copy holds only for the text that was copied.
  const [lastCopy, setLastCopy] = useState<{ json: string; outcome: string }>()

  async function copy() {
    try {
      await navigator.clipboard.writeText(json)
      setLastCopy({ json, outcome: 'Copied: pass it to a provider or a scope as its overrides.' })
    } catch {
      setLastCopy({ json, outcome: 'The browser refused access to the clipboard.' })
    }
  }

  return (
    <div className="row">
      <Button variant="primary" disabled={isRefused} onClick={apply}>
        Apply to the page
      </Button>
      <Button onClick={reset}>Reset</Button>
      <Button disabled={isRefused} onClick={() => void copy()}>
        Copy as JSON
      </Button>
      <p className="muted small" role="status" aria-label="Status">
        {line} {lastCopy?.json === json && lastCopy.outcome}
      </p>
    </div>
  )
}
