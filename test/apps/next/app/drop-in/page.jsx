import { DropInToggle } from '../../lib/client.jsx'

export default function Page() {
  return <DropInToggle />
}
