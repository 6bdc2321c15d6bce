import Link from 'next/link'
import { Themed } from '../../../lib/themed.jsx'

export default function Layout({ children }) {
  return (
    <Themed forced={{ mode: 'dark' }}>
      {children}
      <Link href="/">Home</Link>
    </Themed>
  )
}
