import { notFound } from 'next/navigation'
import { Prefetched } from 'themebind/react'
import { database } from '../../../lib/database.js'
import { Detail } from '../../../lib/detail.jsx'
import { issues } from '../../../lib/issues.js'

export default async function Page({ params }) {
  const issue = (await database.one((await params).id)) ?? notFound()
  return (
    <Prefetched into={issues} rows={[issue]}>
      <Detail id={issue.id} />
    </Prefetched>
  )
}
