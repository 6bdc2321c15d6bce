import Link from 'next/link'
import { Themed } from '../../../lib/themed.jsx'
import { Toggle } from '../../../lib/toggle.jsx'

export default function Forced() {
  return (
    <Themed forced={{ mode: 'dark' }}>
      <Toggle />
      <Link href="/">Home</Link>
    </Themed>
  )
}
