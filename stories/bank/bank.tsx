import { useState } from 'react'
import { Page } from '../ui'
import { AccountDetail } from './account-detail'
import { AccountList } from './account-list'
import { household } from './data'
import { BankProvider, type Place } from './model'
import { TransferDetail } from './transfer-detail'
import './bank.css'

export function Bank() {
  const [place, open] = useState<Place>({ kind: 'account', id: 'everyday' })
  const Detail = place.kind === 'account' ? AccountDetail : TransferDetail
  return (
    <Page
      title="Bank"
      lede="Accounts and transfers refer to each other by id. Delete an account while it is open: its view keeps the last data, refuses its actions, and recovers on undo."
    >
      <BankProvider seed={household}>
        <div className="bank">
          <AccountList place={place} open={open} />
          <Detail key={place.id} id={place.id} open={open} />
        </div>
      </BankProvider>
    </Page>
  )
}
