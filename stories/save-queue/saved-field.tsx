import { useEffect, useRef } from 'react'
import { useDerived, useStore } from 'themebind/react'
import { Button, Field, Notice } from '../ui'
import { useEditor } from './model'

/** Queues a save at every keystroke. It has no text of its own: it shows its unsaved edit, or else the server's text. */
export function SavedField({ name }: { name: string }) {
  const { server, save, unsavedEdit } = useEditor()
  const stored = useStore(server.stored, fields => fields[name])
  const edit = useDerived(() => unsavedEdit(name), [unsavedEdit, name])
  const mounted = useRef<AbortSignal>(undefined)

  useEffect(() => {
    const life = new AbortController()
    mounted.current = life.signal
    return () => life.abort()
  }, [])

  const change = (text: string) => void save(name, text, mounted.current!)

  return (
    <>
      <Field label={name} value={edit?.text ?? stored} onChange={event => change(event.target.value)} />
      {(edit?.status === 'failed' || edit?.status === 'abandoned') && (
        <Notice tone="danger">
          Not saved.
          <Button onClick={() => change(edit.text)}>Try again</Button>
        </Notice>
      )}
    </>
  )
}
