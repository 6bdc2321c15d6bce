import Link from 'next/link'
import { Toggle } from '../../lib/toggle.jsx'

export default function Page() {
  return (
    <main>
      <Toggle />
      <Link href="/de">Deutsch</Link>
    </main>
  )
}
