import { useState } from 'react'
import { useStore } from 'themebind/react'
import type { RemoteStore } from 'themebind/worker'

export function Search({ query }: { query: RemoteStore<string, { set(text: string): void }> }) {
  const confirmed = useStore(query)
  const [draft, setDraft] = useState<{ text: string }>()

  async function change(text: string) {
    const typed = { text }
    setDraft(typed)
    await query.actions.set(text)
    setDraft(latest => (latest === typed ? undefined : latest))
  }

  return <input value={draft?.text ?? confirmed} onChange={event => change(event.target.value).catch(alert)} />
}
