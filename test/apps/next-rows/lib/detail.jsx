'use client'

import { useEntity } from 'themebind/react'
import { deleteIssue, renameIssue } from './actions.js'
import { issues } from './issues.js'

/** An action that redirects has succeeded, but Next rejects its promise. It navigates either way. */
function unlessRedirect(error) {
  if (!error.digest?.startsWith('NEXT_REDIRECT')) throw error
}

export function Detail({ id }) {
  const { status, data } = useEntity(issues, id)
  if (!data) return <p>{status}</p>

  const rename = title => issues.edit(id, { title }, serverId => renameIssue(serverId, title))
  const remove = () => issues.delete(id, serverId => deleteIssue(serverId, data.project).catch(unlessRedirect))
  return (
    <fieldset disabled={status === 'stale'}>
      <h1>{data.title}</h1>
      <input aria-label="New title" onBlur={({ target }) => target.value && rename(target.value).catch(alert)} />
      <button onClick={() => remove().catch(alert)}>Delete</button>
    </fieldset>
  )
}
