import { gateNamed } from '../../../../lib/gates.js'

export const dynamic = 'force-dynamic'

export default async function Page({ params }) {
  await gateNamed((await params).gate).opened
  return <h1>Arrived</h1>
}
