import { useRef, useState } from 'react'
import { Page } from '../ui'
import { AccountDetail } from './account-detail'
import { AccountList } from './account-list'
import { household } from './data'
import { BankProvider, type Place } from './model'
import { TransferDetail } from './transfer-detail'
import './bank.css'

export function Bank() {
  const [place, setPlace] = useState<Place>({ kind: 'account', id: 'everyday' })
  const pane = useRef<HTMLDivElement>(null)
  const Detail = place.kind === 'account' ? AccountDetail : TransferDetail

  function open(next: Place) {
    // A link in the pane goes with it, and on a phone the pane may be out of sight.
    pane.current?.focus()
    setPlace(next)
  }

  return (
    <Page
      title="Bank"
      lede="Accounts and transfers refer to each other by id. Delete an account while it is open: its view keeps the last data, refuses its actions, and recovers on undo."
    >
      <BankProvider seed={household}>
        <div className="bank">
          <AccountList place={place} open={open} />
          <div ref={pane} className="bank-pane" tabIndex={-1}>
            <Detail key={place.id} id={place.id} open={open} />
          </div>
        </div>
      </BankProvider>
    </Page>
  )
}
