import { DropInToggle } from '../../lib/toggles.jsx'

export default function Page() {
  return <DropInToggle />
}
