import { DropInToggle } from '../../lib/drop-in-toggle.jsx'

export default function Page() {
  return <DropInToggle />
}
