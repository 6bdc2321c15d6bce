import { useState } from 'react'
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
  const { draft, overrides, edit } = useStudio()
  const brand = useStore(draft, look => look.brand)
  // `palette` is empty for text that is no opaque colour.
  const primary = useStore(overrides, ({ light }) => light['accent.solid'])
  return (
    <div className="studio-brand">
      <Field
        label={primary ? 'Brand colour' : 'Use hex, rgb(), hsl() or oklch()'}
        aria-invalid={!primary}
        spellCheck={false}
        value={brand}
        onChange={event => edit({ brand: event.target.value })}
      />
      <input
        type="color"
        aria-label="Pick a brand colour"
        value={/^#[\da-f]{6}$/i.test(brand) ? brand : (primary ?? '#000000')}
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
            aria-pressed={color === brand}
            style={{ background: color }}
            onClick={() => edit({ brand: color })}
          />
        ))}
      </div>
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
  const { overrides, apply, reset } = useStudio()
  const isColor = useStore(overrides, ({ light }) => !!light['accent.solid'])
  const isApplied = useStore(themes.overrides, stored => !!stored.all)
  const [message, setMessage] = useState('')

  function run(action: () => void) {
    action()
    setMessage('')
  }
  async function copy() {
    try {
      await navigator.clipboard.writeText(JSON.stringify(overrides.getSnapshot(), null, 2))
      setMessage('Copied. Pass it to a provider or a scope as its overrides.')
    } catch {
      setMessage('The browser refused access to the clipboard.')
    }
  }

  return (
    <div className="row">
      <Button variant="primary" disabled={!isColor} onClick={() => run(apply)}>
        Apply to the page
      </Button>
      <Button onClick={() => run(reset)}>Reset</Button>
      <Button disabled={!isColor} onClick={() => void copy()}>
        Copy as JSON
      </Button>
      <p className="muted small" role="status">
        {message ||
          (isApplied ? 'Your theme is applied and stored. Reload, or open another tab.' : 'Nothing is stored.')}
      </p>
    </div>
  )
}
