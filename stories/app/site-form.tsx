import type { SubmitEvent } from 'react'
import { useStore } from 'themebind/react'
import { Button, Card, Field, Icon } from '../ui'
import { useSolar } from './model'

export function SiteForm() {
  const { draft, addSite } = useSolar()
  const { name, capacity } = useStore(draft)

  function submit(event: SubmitEvent) {
    event.preventDefault()
    addSite()
  }

  return (
    <Card title="New site">
      <form className="stack" onSubmit={submit}>
        <Field
          label="Name"
          placeholder="Town hall"
          required
          pattern=".*\S.*"
          title="A name needs more than spaces."
          value={name}
          onChange={event => draft.set({ name: event.target.value, capacity })}
        />
        <Field
          label="Capacity in kW"
          type="number"
          placeholder="25"
          required
          min={0.1}
          max={100_000}
          step="any"
          value={capacity}
          onChange={event => draft.set({ name, capacity: event.target.value })}
        />
        <Button type="submit" variant="primary">
          <Icon name="plus" /> Add site
        </Button>
      </form>
    </Card>
  )
}
