import { Toggle } from '../../lib/toggle.jsx'

export default function Forced() {
  return <Toggle />
}

Forced.forced = { mode: 'dark' }
