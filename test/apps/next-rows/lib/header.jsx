'use client'

import { useRouter } from 'next/navigation'
import { useEffect } from 'react'
import { useIds } from 'themebind/react'
import { issues } from './issues.js'

/** The layout's reader of the collection. Once it has hydrated, tests find the router in `window`. */
export function Header() {
  const router = useRouter()
  useEffect(() => void Object.assign(window, { router }), [router])
  return <header>{`${useIds(issues).length} issues`}</header>
}
