import { createCollection, createQueue } from 'themebind'
import { createStoreContext } from 'themebind/react'
import { createServer } from './server'

export interface Edit {
  id: number
  field: string
  text: string
  status: 'waiting' | 'sending' | 'saved' | 'failed' | 'outdated' | 'abandoned'
}

function createEditor() {
  const server = createServer({ Title: 'Release', Summary: 'Dark mode for all', Tags: 'themes' })
  const queue = createQueue()
  const edits = createCollection<Edit>()
  const newestFirst = edits.query({ sortBy: edit => -edit.id })
  let lastId = 0

  /** The field's latest edit, unless the server has it. */
  function unsavedEdit(field: string) {
    const all = newestFirst.getSnapshot().map(edits.require)
    const latest = all.find(edit => edit.field === field)
    return latest?.status === 'saved' ? undefined : latest
  }

  // #region lesson
  async function save(field: string, text: string, signal: AbortSignal) {
    const id = ++lastId
    edits.upsert({ id, field, text, status: 'waiting' })
    function send() {
      edits.update(id, { status: 'sending' })
      return server.save(field, text)
    }
    try {
      // The queue checks both options when the edit's turn comes.
      const result = await queue.run(send, { signal, isCurrent: () => unsavedEdit(field)?.id === id })
      if (result.status === 'done') edits.update(id, { status: 'saved' })
      else edits.update(id, { status: signal.aborted ? 'abandoned' : 'outdated' })
    } catch {
      edits.update(id, { status: 'failed' })
    }
  }
  // #endregion

  return { server, save, edits, newestFirst, unsavedEdit, pending: queue.pending }
}

export const [EditorProvider, useEditor] = createStoreContext(createEditor)
