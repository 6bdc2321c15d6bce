import { useState } from 'react'
import { Card, Switch } from '../ui'
import { EditLog } from './edit-log'
import { SavedField } from './saved-field'
import { ServerCard } from './server-card'

export function Editor() {
  const [showTags, setShowTags] = useState(true)
  const toggle = (
    <Switch checked={showTags} onChange={setShowTags}>
      Show tags
    </Switch>
  )
  return (
    <div className="columns">
      <div className="stack" style={{ gap: 'var(--space-lg)' }}>
        <Card title="Draft" aside={toggle}>
          <SavedField name="Title" />
          <SavedField name="Summary" />
          {showTags && <SavedField name="Tags" />}
        </Card>
        <ServerCard />
      </div>
      <EditLog />
    </div>
  )
}
