import { useEffect, useRef, useState } from 'react'
import { Field } from '../ui'
import { useEditor } from './model'

/** Queues a save at every keystroke. */
export function SavedField({ name }: { name: string }) {
  const { server, save } = useEditor()
  const [text, setText] = useState(() => server.stored.getSnapshot()[name] ?? '')
  const latestEdit = useRef(0)
  const mounted = useRef<AbortSignal>(undefined)

  useEffect(() => {
    const life = new AbortController()
    mounted.current = life.signal
    return () => life.abort()
  }, [])

  function change(next: string) {
    const edit = ++latestEdit.current
    setText(next)
    // The queue checks both when the edit's turn comes.
    void save(name, next, { signal: mounted.current, isCurrent: () => edit === latestEdit.current })
  }

  return <Field label={name} value={text} onChange={event => change(event.target.value)} />
}
