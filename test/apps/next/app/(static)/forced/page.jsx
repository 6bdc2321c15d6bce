import Link from 'next/link'
import { Themed, Toggle } from '../../../lib/client.jsx'

export default function Forced() {
  return (
    <Themed forced={{ mode: 'dark' }}>
      <Toggle />
      <Link href="/">Home</Link>
    </Themed>
  )
}
