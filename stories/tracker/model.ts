import { batch, createPersistedStore, createStore, effect } from 'themebind'
import { createStoreContext } from 'themebind/react'
import { createRemoteCollection } from 'themebind/remote'
import { createApi, type Issue, type IssuePage, type Team, type Transport } from './api'
import { createChanges } from './changes'
import { createList } from './list'

export interface TrackerProps {
  transport: Transport
  /** The first page under the default filter, if a server has fetched it. */
  prefetched?: IssuePage
  firstOpenId?: string
}

function createTracker({ transport, prefetched, firstOpenId }: TrackerProps) {
  const team = createStore<Team | undefined>('web')
  const openId = createStore(firstOpenId)
  const draft = createPersistedStore('tracker-draft', '', { parse: json => (typeof json === 'string' ? json : '') })
  let drafts = 0

  const api = createApi(transport, team.getSnapshot)
  // #region lesson
  const issues = createRemoteCollection<Issue>({ items: prefetched?.rows, load: api.one })
  // #endregion
  const list = createList(issues, api, prefetched)
  const { follow, forgetSaved, ...editing } = createChanges(issues, api, list.refresh)
  const hasChanges = () => editing.changes.ids.getSnapshot().length > 0

  function create(title: string) {
    const id = `draft-${++drafts}`
    const issue: Issue = { id, title, status: 'open', priority: 'normal', labels: [] }
    const send = () =>
      api.create(issue).catch((error: unknown) => {
        // Left open, it would pass for an issue that was deleted.
        if (openId.getSnapshot() === id) openId.set(undefined)
        throw error
      })
    void follow({ id, field: 'title', value: title }, issues.create(issue, send))
    list.created.update(ids => [id, ...ids])
    openId.set(id)
  }

  const signOut = () =>
    batch(() => {
      team.set(undefined)
      openId.set(undefined)
      issues.clear()
      editing.changes.replaceAll([])
      list.reset()
      draft.reset()
    })

  const followColleagues = () =>
    effect(() => {
      const current = team.getSnapshot()
      if (!current) return
      return transport.listen(current, ({ id, issue }) => {
        if (issue) issues.upsert(issue)
        else issues.remove(id)
        list.refresh()
      })
    })

  function start() {
    const stops = [followColleagues(), forgetSaved()]
    const askBeforeLeaving = (event: Event) => hasChanges() && event.preventDefault()
    addEventListener('beforeunload', askBeforeLeaving)
    return () => {
      for (const stop of stops) stop()
      removeEventListener('beforeunload', askBeforeLeaving)
    }
  }

  const hasUnsavedWork = () => hasChanges() || draft.getSnapshot() !== ''
  return { team, openId, draft, issues, list, ...editing, create, hasUnsavedWork, signOut, start }
}

export const [TrackerProvider, useTracker] = createStoreContext(createTracker, { onMount: ({ start }) => start() })
