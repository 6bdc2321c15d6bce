import { connection } from 'next/server'
import { Suspense } from 'react'

async function Account() {
  await connection()
  return <h1>Rendered for this request</h1>
}

export default function Page() {
  return (
    <Suspense fallback="Loading">
      <Account />
    </Suspense>
  )
}
