import Link from 'next/link'
import { Themed } from '../../../lib/themed.jsx'
import { Toggle } from '../../../lib/toggles.jsx'

export default function Forced() {
  return (
    <Themed forced={{ mode: 'dark' }}>
      <Toggle />
      <Link href="/">Home</Link>
    </Themed>
  )
}
