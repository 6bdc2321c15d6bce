import { useMemo } from 'react'
import { useEntity, useStore, useViewModel } from 'themebind/react'
import { Badge, Button, Card, Icon, IconTile, Stat } from '../ui'
import { useBank, type PlaceProps } from './model'
import { money } from './money'
import { useRefusal } from './refusal'

function TransferRow({ id, open, accountId }: PlaceProps & { accountId: string }) {
  const { data: transfer } = useEntity(useBank().transfers, id)
  if (!transfer) return null
  const incoming = transfer.to === accountId
  return (
    <li>
      <button type="button" className="row-button bank-link" onClick={() => open({ kind: 'transfer', id })}>
        <IconTile name={incoming ? 'incoming' : 'outgoing'} tone={incoming ? 'success' : 'neutral'} />
        <strong>{transfer.note}</strong>
        <span className="number">
          {incoming ? '+' : '−'}
          {money(transfer.amount)}
        </span>
      </button>
    </li>
  )
}

export function AccountDetail({ id, open }: PlaceProps) {
  const { accountView, transfersOf } = useBank()
  const { status, data: account, actions } = useViewModel(accountView, id)
  const transferIds = useStore(useMemo(() => transfersOf(id), [transfersOf, id]))
  const [refusal, report] = useRefusal(status, 'Refused: this account is gone.')

  if (!account) return <Card title="This account is gone" />
  return (
    <Card title={account.name} aside={status === 'stale' && <Badge tone="danger">Gone</Badge>}>
      <div className="row spread">
        <Stat label={status === 'stale' ? 'Last known balance' : 'Balance'}>{money(account.balance)}</Stat>
        {/* The buttons stay enabled, to show that it is the view model that refuses. */}
        <div className="row">
          <Button variant="primary" onClick={() => report(actions.deposit(50_00))}>
            <Icon name="plus" /> Deposit €50
          </Button>
          <Button variant="danger" onClick={() => report(actions.delete())}>
            <Icon name="trash" /> Delete
          </Button>
        </div>
      </div>
      {refusal}
      <ul aria-label="Transfers">
        {transferIds.map(transferId => (
          <TransferRow key={transferId} id={transferId} accountId={id} open={open} />
        ))}
      </ul>
    </Card>
  )
}
