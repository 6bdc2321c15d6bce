'use client'

import Link from 'next/link'
import { useEffect } from 'react'

const PATHS = ['/shop', '/shop/forced', '/shop/tenant', '/forced', '/tenant', '/admin', '/none', '/old', '/old/forced']

export function Links() {
  useEffect(() => void (window.hydrated = true), [])
  return PATHS.map(path => (
    <Link key={path} href={path}>
      {path}
    </Link>
  ))
}
