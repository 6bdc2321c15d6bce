'use client'

import Link from 'next/link'
import { memo } from 'react'
import { useEntity } from 'themebind/react'
import { issues } from './issues.js'

export const Row = memo(({ id }) => {
  const { status, data } = useEntity(issues, id)
  const text = status === 'ready' ? data.title : status
  globalThis.renders?.push(text)
  return (
    <li>
      <Link href={`/issues/${id}`}>{text}</Link>
    </li>
  )
})
