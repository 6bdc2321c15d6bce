import { hold, runDetached } from '../graph/index.js'

interface Group {
  members: Set<() => void>
  handleEvent: () => void
}

const groupsOf = /* @__PURE__ */ new WeakMap<EventTarget, Map<string, Group>>()

/**
 * Listens to an event until the result is called. All who listen to one event of one target share a
 * listener: their writes are delivered together, and the target has no long list to search.
 */
export function listenShared(target: EventTarget, name: string, listener: () => void): () => void {
  const groups = groupsOf.get(target) ?? new Map<string, Group>()
  groupsOf.set(target, groups)
  if (!groups.has(name)) {
    const members = new Set<() => void>()
    const handleEvent = () => hold(() => members.forEach(runDetached))
    groups.set(name, { members, handleEvent })
    target.addEventListener(name, handleEvent)
  }
  const { members, handleEvent } = groups.get(name)!
  members.add(listener)
  return () => {
    if (!members.delete(listener) || members.size) return
    groups.delete(name)
    target.removeEventListener(name, handleEvent)
  }
}
