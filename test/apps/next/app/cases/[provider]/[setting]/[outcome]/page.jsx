import { notFound } from 'next/navigation'
import { Outcome } from '../../../../../lib/outcome.jsx'

export default async function Page({ params }) {
  const { outcome } = await params
  if (outcome === 'not-found') notFound()
  if (outcome === 'throws') throw Error('The database is down')
  return <Outcome name="normal" />
}
