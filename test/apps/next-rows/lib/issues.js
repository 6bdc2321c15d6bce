'use client'

import { createRemoteCollection } from 'themebind/remote'

export const issues = createRemoteCollection({
  async load(id, signal) {
    const response = await fetch(`/api/issues/${id}`, { signal })
    if (!response.ok) throw Error(`The server answered ${response.status}`)
    return response.json() // null if there is no such issue
  },
})
