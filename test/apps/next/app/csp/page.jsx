import { Toggle } from '../../lib/toggles.jsx'

export default function Page() {
  return <Toggle />
}
