import { useRef } from 'react'
import { useEntity, useStore } from 'themebind/react'
import { Button, Card, IconTile, Notice } from '../ui'
import { useBank, type Place, type PlaceProps } from './model'
import { money } from './money'

function AccountRow({ id, open, current }: PlaceProps & { current: boolean }) {
  const { data: account } = useEntity(useBank().accounts, id)
  if (!account) return null
  return (
    <li>
      <button
        type="button"
        className="row-button bank-link"
        aria-current={current}
        onClick={() => open({ kind: 'account', id })}
      >
        <IconTile name="wallet" />
        <strong>{account.name}</strong>
        <span className="number">{money(account.balance)}</span>
      </button>
    </li>
  )
}

export function AccountList({ place, open }: { place: Place; open: PlaceProps['open'] }) {
  const { byName, deleted, undoDelete } = useBank()
  const ids = useStore(byName)
  const lastDeleted = useStore(deleted, accounts => accounts.at(-1))
  const list = useRef<HTMLUListElement>(null)

  function undo() {
    undoDelete()
    // With nothing left to undo the button goes, and would take the focus with it.
    if (!deleted.getSnapshot().length) list.current?.focus()
  }

  return (
    <Card title="Accounts">
      <ul ref={list} aria-label="Accounts" tabIndex={-1}>
        {ids.map(id => (
          <AccountRow key={id} id={id} open={open} current={place.kind === 'account' && place.id === id} />
        ))}
      </ul>
      {lastDeleted && (
        <Notice>
          Deleted {lastDeleted.name}
          <Button onClick={undo}>Undo</Button>
        </Notice>
      )}
    </Card>
  )
}
