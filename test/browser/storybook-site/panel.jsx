import { useState } from 'react'
import { useStore, useTheme } from 'themebind/react'
import { clicks, themes } from './state.js'

export function Panel({ name }) {
  const { mode, size } = useTheme(themes).resolved
  const [firstMode] = useState(mode)
  return (
    <section aria-label={name} data-first={firstMode}>
      <output>{`${mode} ${size}`}</output>
      <input aria-label="Note" />
      <button onClick={() => clicks.update(n => n + 1)}>Clicks: {useStore(clicks)}</button>
      {['light', 'dark'].map(value => (
        <button key={value} onClick={() => themes.apply({ mode: value })}>
          Pick {value}
        </button>
      ))}
    </section>
  )
}
