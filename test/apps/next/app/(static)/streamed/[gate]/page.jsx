import { waitAtGate } from '../../../../lib/gates.js'

export const dynamic = 'force-dynamic'

export default async function Page({ params }) {
  await waitAtGate((await params).gate)
  return <h1>Arrived</h1>
}
