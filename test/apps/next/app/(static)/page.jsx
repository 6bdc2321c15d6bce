import Link from 'next/link'
import { ThemeScope } from 'themebind/react'
import { Toggle } from '../../lib/toggle.jsx'

export default function Home() {
  return (
    <main>
      <Toggle />
      <ThemeScope as="section" value={{ brand: 'ocean' }}>
        <Toggle />
      </ThemeScope>
      <Link href="/forced">Forced page</Link>
    </main>
  )
}
