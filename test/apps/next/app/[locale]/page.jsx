import Link from 'next/link'
import { Toggle } from '../../lib/toggles.jsx'

export default function Page() {
  return (
    <main>
      <Toggle />
      <Link href="/de">Deutsch</Link>
    </main>
  )
}
