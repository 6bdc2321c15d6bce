import { Toggle } from '../../lib/client.jsx'

export default function Page() {
  return <Toggle />
}
