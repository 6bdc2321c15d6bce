import { useViewModel } from 'themebind/react'
import { Badge, Button, Card, Icon, IconTile, Stat } from '../ui'
import { useBank, type PlaceProps } from './model'
import { money } from './money'
import { useRefusal } from './refusal'

export function TransferDetail({ id, open }: PlaceProps) {
  const { status, data: transfer, actions } = useViewModel(useBank().transferView, id)
  const [refusal, report] = useRefusal(status, 'Refused: this transfer is gone.')

  if (!transfer) {
    return (
      <Card title="Transfer unavailable">
        <p className="muted">One of its accounts has been deleted.</p>
      </Card>
    )
  }

  const ends = [
    { label: 'From', icon: 'outgoing', id: transfer.from, name: transfer.fromName },
    { label: 'To', icon: 'incoming', id: transfer.to, name: transfer.toName },
  ] as const
  return (
    <Card title={transfer.note} aside={status === 'stale' && <Badge tone="danger">Gone</Badge>}>
      <div className="row spread">
        <Stat label="Amount">{money(transfer.amount)}</Stat>
        <Button variant="danger" onClick={() => report(actions.reverse())}>
          <Icon name="back" /> Reverse
        </Button>
      </div>
      {refusal}
      <ul>
        {ends.map(end => (
          <li key={end.label}>
            <button
              type="button"
              className="row-button bank-link"
              onClick={() => open({ kind: 'account', id: end.id })}
            >
              <IconTile name={end.icon} />
              <strong>
                {end.label} {end.name}
              </strong>
            </button>
          </li>
        ))}
      </ul>
    </Card>
  )
}
