export interface Account {
  id: string
  name: string
  /** In cents, like every amount here. */
  balance: number
}

export interface Transfer {
  id: string
  /** The ids of accounts, which may be gone. */
  from: string
  to: string
  amount: number
  note: string
}

export interface Seed {
  accounts: Account[]
  transfers: Transfer[]
}

export const household: Seed = {
  accounts: [
    { id: 'everyday', name: 'Everyday', balance: 2_480_50 },
    { id: 'savings', name: 'Savings', balance: 12_900_00 },
    { id: 'holiday', name: 'Holiday fund', balance: 1_350_00 },
    { id: 'bills', name: 'Bills', balance: 640_25 },
  ],
  transfers: [
    { id: 't1', from: 'everyday', to: 'savings', amount: 400_00, note: 'Monthly saving' },
    { id: 't2', from: 'everyday', to: 'bills', amount: 860_00, note: 'Rent and power' },
    { id: 't3', from: 'savings', to: 'holiday', amount: 750_00, note: 'Train tickets' },
    { id: 't4', from: 'holiday', to: 'everyday', amount: 64_90, note: 'Hotel refund' },
  ],
}

export function manyAccounts(length: number): Seed {
  const accounts = Array.from({ length }, (_, at) => ({
    id: `account-${at + 1}`,
    name: `Account ${String(at + 1).padStart(5, '0')}`,
    balance: ((at + 3) * 791_903) % 9_000_00,
  }))
  return { accounts, transfers: [] }
}
