import { createCollection, derive, effect, MissingEntityError } from 'themebind'
import type { RemoteCollection } from 'themebind/remote'
import type { Api, Issue } from './api'

/** What the user last typed or chose for one field of an issue. A delete's `value` is the issue's title. */
export interface Change {
  id: string
  field: 'title' | 'status' | 'priority' | 'delete'
  value: string
  error?: string
}

export const keyOf = ({ id, field }: Pick<Change, 'id' | 'field'>) => `${id} ${field}`

/** The collection takes back a change that fails. This keeps each one until the server has it, so no text is lost. */
export function createChanges(issues: RemoteCollection<Issue>, api: Api, refresh: () => void) {
  const changes = createCollection<Change, string>({ key: keyOf })
  const all = () => changes.ids.getSnapshot().map(changes.require)
  const isDeleting = (id: string) => issues.isSaving(id) && !issues.has(id)
  const shows = ({ id, field, value }: Change) =>
    field === 'delete' ? !issues.has(id) : issues.get(id)?.[field] === value

  /** Those that the server neither has nor is being sent. */
  const unsaved = derive(() => all().filter(change => !shows(change) && !isDeleting(change.id)))

  // #region lesson
  function progressOf(id: string) {
    if (!issues.has(id)) return isDeleting(id) ? 'Deleting…' : 'Deleted'
    if (unsaved.getSnapshot().some(change => change.id === id)) return 'Not saved'
    return issues.isSaving(id) ? 'Saving…' : 'Saved'
  }
  // #endregion

  async function follow(change: Change, request: Promise<unknown>) {
    const key = keyOf(change)
    changes.upsert(change)
    const sent = changes.get(key)
    // A reply says nothing about what the user has typed or chosen since.
    const isLatest = () => changes.get(key) === sent
    try {
      await request
      if (isLatest()) changes.remove(key)
    } catch (error) {
      const why = error instanceof MissingEntityError ? 'The issue is gone.' : (error as Error).message
      if (isLatest()) changes.update(key, { error: why })
      // The server may have taken the change, and only its reply was lost.
      if (issues.has(change.id)) issues.reload(change.id).catch(() => {})
    }
    refresh()
  }

  // #region lesson
  function save(id: string, field: Change['field'], value: string) {
    const patch = { [field]: value }
    // Either shows at once, and is taken back if its request fails.
    const request =
      field === 'delete' ? issues.delete(id, api.delete) : issues.edit(id, patch, serverId => api.edit(serverId, patch))
    void follow({ id, field, value }, request)
  }
  // #endregion

  /** Forgets a change that the server turns out to have, such as a title that is typed back to what it was. */
  const forgetSaved = () =>
    effect(() => {
      for (const change of all()) if (shows(change) && !issues.isSaving(change.id)) changes.remove(keyOf(change))
    })

  return { changes, unsaved, progressOf, follow, save, forgetSaved }
}
