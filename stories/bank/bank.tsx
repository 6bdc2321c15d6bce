import { useState } from 'react'
import { AccountDetail } from './account-detail'
import { AccountList } from './account-list'
import type { Place } from './model'
import { TransferDetail } from './transfer-detail'
import './bank.css'

export function Bank() {
  const [place, open] = useState<Place>({ kind: 'account', id: 'everyday' })
  const Detail = place.kind === 'account' ? AccountDetail : TransferDetail
  return (
    <div className="bank">
      <AccountList place={place} open={open} />
      <Detail key={place.id} id={place.id} open={open} />
    </div>
  )
}
