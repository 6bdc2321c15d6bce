import { memo, useEffect, useState, type KeyboardEvent } from 'react'
import { createStore, type Store } from 'themebind'
import { useStore, useViewModel } from 'themebind/react'
import { Badge, Card } from '../ui'
import { Block } from './block'
import { useBank } from './model'
import { money } from './money'
import './bank.css'

interface Counted {
  renders: Store<number>
}

// #region lesson
/** A row is given an id and observes that account alone. */
const Row = memo(function Row({ id, renders }: Counted & { id: string }) {
  const { data: account, actions } = useViewModel(useBank().accountView, id)
  useEffect(() => renders.update(count => count + 1))
  if (!account) return null
  return (
    <button type="button" onClick={() => actions.deposit(50_00)}>
      <strong>{account.name}</strong> {money(account.balance)}
    </button>
  )
})
// #endregion

function RenderCount({ renders }: Counted) {
  return <Badge tone="accent">{useStore(renders).toLocaleString('en')} row renders</Badge>
}

function jump(event: KeyboardEvent) {
  if (event.key !== 'Home' && event.key !== 'End') return
  event.preventDefault()
  const rows = [...event.currentTarget.querySelectorAll('button')]
  rows.at(event.key === 'Home' ? 0 : -1)?.focus()
}

const BLOCK_SIZE = 50

/** Every row is mounted and subscribed, in sight or not. */
export function Ledger({ title }: { title: string }) {
  const ids = useStore(useBank().accounts.ids)
  const [renders] = useState(() => createStore(0))
  const blocks = Array.from({ length: Math.ceil(ids.length / BLOCK_SIZE) }, (_, at) =>
    ids.slice(at * BLOCK_SIZE, (at + 1) * BLOCK_SIZE),
  )
  return (
    <Card title={title} aside={<RenderCount renders={renders} />}>
      <div className="ledger" onKeyDown={jump}>
        {blocks.map((block, at) => (
          <Block key={at} rows={block.length} pinned={at === 0 || at === blocks.length - 1}>
            {block.map(id => (
              <Row key={id} id={id} renders={renders} />
            ))}
          </Block>
        ))}
      </div>
    </Card>
  )
}
