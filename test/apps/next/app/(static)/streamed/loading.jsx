import Link from 'next/link'

export default function Loading() {
  return <Link href="/">Give up</Link>
}
