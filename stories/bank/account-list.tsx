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

function Undo() {
  const { deleted, undoDelete } = useBank()
  const last = useStore(deleted, list => list.at(-1))
  if (!last) return null
  return (
    <Notice>
      Deleted {last.name}
      <Button onClick={undoDelete}>Undo</Button>
    </Notice>
  )
}

export function AccountList({ place, open }: { place: Place; open: PlaceProps['open'] }) {
  const ids = useStore(useBank().byName)
  return (
    <Card title="Accounts">
      <ul>
        {ids.map(id => (
          <AccountRow key={id} id={id} open={open} current={place.kind === 'account' && place.id === id} />
        ))}
      </ul>
      <Undo />
    </Card>
  )
}
