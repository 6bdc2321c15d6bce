import { batch, createCollection, createStore, createViewModel } from 'themebind'
import { createStoreContext } from 'themebind/react'
import type { Account, Seed } from './data'

function createBank({ seed }: { seed: Seed }) {
  const accounts = createCollection({ items: seed.accounts })
  const transfers = createCollection({ items: seed.transfers })
  /** Deleted accounts, the latest last. */
  const deleted = createStore<readonly Account[]>([])

  const credit = (id: string, amount: number) =>
    accounts.update(id, account => ({ ...account, balance: account.balance + amount }))

  // #region lesson
  // Only the happy path is written. If `require` finds nothing, the view goes stale and its actions do not run.
  const accountView = createViewModel({
    select: (id: string) => accounts.require(id),
    actions: {
      deposit: (_account, id, amount: number) => credit(id, amount),
      delete(account, id) {
        accounts.remove(id)
        deleted.update(list => [...list, account])
      },
    },
  })
  // #endregion

  const transferView = createViewModel({
    select(id: string) {
      const transfer = transfers.require(id)
      return { ...transfer, fromName: accounts.require(transfer.from).name, toName: accounts.require(transfer.to).name }
    },
    actions: {
      reverse({ from, to, amount }, id) {
        credit(from, amount)
        credit(to, -amount)
        transfers.remove(id)
      },
    },
  })

  return {
    accounts,
    accountView,
    transferView,
    deleted,
    byName: accounts.query({ sortBy: account => account.name }),
    transfersOf: (id: string) => transfers.query({ where: ({ from, to }) => from === id || to === id }),
    transfers,
    undoDelete: () =>
      batch(() => {
        accounts.upsert(deleted.getSnapshot().slice(-1))
        deleted.update(list => list.slice(0, -1))
      }),
  }
}

export const [BankProvider, useBank] = createStoreContext(createBank)

/** What the detail pane shows. It holds an id, never the data. */
export interface Place {
  kind: 'account' | 'transfer'
  id: string
}

export interface PlaceProps {
  id: string
  open: (place: Place) => void
}
