import { Toggle } from '../../lib/toggle.jsx'

export default function Page() {
  return <Toggle />
}
