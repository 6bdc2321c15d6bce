import { Page } from '../ui'
import { household } from './data'
import { Ledger } from './ledger'
import { BankProvider } from './model'

export function TwoBanks() {
  return (
    <Page title="Two banks" lede="Each provider makes its own state from the same seed. Click a row to deposit €50.">
      <div className="columns">
        <BankProvider seed={household}>
          <Ledger title="First provider" />
        </BankProvider>
        <BankProvider seed={household}>
          <Ledger title="Second provider" />
        </BankProvider>
      </div>
    </Page>
  )
}
