import { useState, type SubmitEvent } from 'react'
import { Button, Card, Field, Icon } from '../ui'
import { useSolar } from './model'

export function SiteForm() {
  const { addSite } = useSolar()
  const [name, setName] = useState('')
  const [capacity, setCapacity] = useState('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    addSite({ name: name.trim(), capacity: Number(capacity) })
    setName('')
    setCapacity('')
  }

  return (
    <Card title="New site">
      <form className="stack" onSubmit={submit}>
        <Field
          label="Name"
          placeholder="Town hall"
          required
          pattern=".*\S.*"
          value={name}
          onChange={event => setName(event.target.value)}
        />
        <Field
          label="Capacity in kW"
          type="number"
          placeholder="25"
          required
          min={1}
          max={1000}
          value={capacity}
          onChange={event => setCapacity(event.target.value)}
        />
        <Button type="submit" variant="primary">
          <Icon name="plus" /> Add site
        </Button>
      </form>
    </Card>
  )
}
