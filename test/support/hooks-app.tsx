import { useState } from 'react'
import { createCollection, createEmitter, createStore, createViewModel, ThemeManager } from 'themebind'
import { useBind, useDerived, useEntity, useListener, useStore, useTheme, useViewModel } from 'themebind/react'

/** Something for every hook to follow, and `change` to move them all on. */
export function createWorld() {
  const count = createStore(0)
  const items = createCollection({ items: [{ id: 'a', n: 0 }] })
  const model = createViewModel({ select: id => items.require(id).n })
  const events = createEmitter({ replay: ['changed'] })
  const themes = new ThemeManager({ axes: { step: { values: ['0', '1', '2'] } }, storage: 'none' })
  function change(n) {
    count.set(n)
    items.update('a', { n })
    events.emit('changed', n)
    themes.apply({ step: String(n) })
  }
  return { count, items, model, events, themes, change }
}

/** Prints the same digit seven times if every hook is up to date. */
export function AllHooks({ world }) {
  const [bound, setBound] = useState(0)
  const [heard, setHeard] = useState(0)
  useBind(world.count, setBound)
  useListener(world.events, 'changed', setHeard)
  const stored = useStore(world.count, n => ({ n }))
  const derived = useDerived(() => world.count.getSnapshot(), [world])
  const entity = useEntity(world.items, 'a')
  const view = useViewModel(world.model, 'a')
  const step = useTheme(world.themes, theme => theme.resolved.step)
  return <p>{[bound, heard, stored.n, derived, entity.data.n, view.data, step].join('')}</p>
}
