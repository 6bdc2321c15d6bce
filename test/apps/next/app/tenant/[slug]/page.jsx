import { waitAtGate } from '../../../lib/gates.js'
import { Picker } from '../../../lib/tenant/picker.jsx'

export default async function Page({ searchParams }) {
  const { gate } = await searchParams
  if (gate) await waitAtGate(gate)
  return <Picker />
}
