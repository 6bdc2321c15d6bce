import { atom, getDefaultStore, useAtomValue } from 'jotai'
import { useState, useSyncExternalStore } from 'react'
import { flushSync } from 'react-dom'
import { createCollection } from 'themebind'
import { useEntity } from 'themebind/react'
import { create } from 'zustand'
import { check, time } from '../measure.js'
import { mount, range } from './mount.js'

const items = range(10_000).map(id => ({ id, n: 0 }))

async function measure(useRow, set) {
  let renders = 0
  const count = () => renders++
  function Row({ id }) {
    count()
    return <span id={`row${id}`}>{useRow(id).n}</span>
  }
  const Group = ({ first }) => (
    <div>
      {range(100).map(at => (
        <Row key={at} id={first + at} />
      ))}
    </div>
  )
  await mount(range(100).map(at => <Group key={at} first={at * 100} />))
  renders = 0
  const idAt = step => (step * 7919) % items.length
  const { nanoseconds, steps } = time(step => flushSync(() => set(idAt(step), step)))
  check('the text', document.getElementById(`row${idAt(steps)}`).textContent, String(steps))
  return { ns: nanoseconds, renders: renders / steps }
}

export default {
  themebind() {
    const rows = createCollection({ items })
    const useRow = id => useEntity(rows, id).data
    return measure(useRow, (id, n) => rows.update(id, { n }))
  },
  useState() {
    const setters = new Map()
    function useRow(id) {
      const [row, setRow] = useState(items[id])
      setters.set(id, setRow)
      return row
    }
    return measure(useRow, (id, n) => setters.get(id)(row => ({ ...row, n })))
  },
  /** The least that any library on this hook can cost. */
  'useSyncExternalStore alone'() {
    const cells = items.map(item => {
      const cell = { item, read: () => cell.item, subscribe: listener => (cell.listener = listener) && (() => {}) }
      return cell
    })
    const useRow = id => useSyncExternalStore(cells[id].subscribe, cells[id].read)
    return measure(useRow, (id, n) => {
      cells[id].item = { ...cells[id].item, n }
      cells[id].listener()
    })
  },
  zustand() {
    const useRows = create(() => ({ rows: items }))
    const useRow = id => useRows(state => state.rows[id])
    return measure(useRow, (id, n) => useRows.setState(({ rows }) => ({ rows: rows.with(id, { ...rows[id], n }) })))
  },
  jotai() {
    const rows = items.map(item => atom(item))
    const useRow = id => useAtomValue(rows[id])
    return measure(useRow, (id, n) => getDefaultStore().set(rows[id], row => ({ ...row, n })))
  },
}
