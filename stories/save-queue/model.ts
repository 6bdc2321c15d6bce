import { createCollection, createQueue, type TaskOptions } from 'themebind'
import { createStoreContext } from 'themebind/react'
import { createServer } from './server'

export interface Edit {
  id: number
  field: string
  text: string
  status: 'waiting' | 'sending' | 'saved' | 'outdated' | 'abandoned'
}

function createEditor() {
  const server = createServer({ Title: 'Release', Summary: 'Dark mode for all', Tags: 'themes' })
  const queue = createQueue()
  const edits = createCollection<Edit>()
  let lastId = 0

  async function save(field: string, text: string, options: TaskOptions) {
    const id = ++lastId
    edits.upsert({ id, field, text, status: 'waiting' })
    const result = await queue.run(() => {
      edits.update(id, { status: 'sending' })
      return server.save(field, text)
    }, options)
    if (result.status === 'done') edits.update(id, { status: 'saved' })
    else edits.update(id, { status: options.signal?.aborted ? 'abandoned' : 'outdated' })
  }

  return { server, save, edits, pending: queue.pending, newestFirst: edits.query({ sortBy: edit => -edit.id }) }
}

export const [EditorProvider, useEditor] = createStoreContext(createEditor)
