import { Page } from '../ui'
import { manyAccounts } from './data'
import { Ledger } from './ledger'
import { BankProvider } from './model'

const tenThousand = manyAccounts(10_000)

export function LargeBank() {
  return (
    <Page title="One edit, one row" lede="Click a row to deposit €50. The count of renders goes up by one.">
      <BankProvider seed={tenThousand}>
        <Ledger title="10,000 accounts" />
      </BankProvider>
    </Page>
  )
}
