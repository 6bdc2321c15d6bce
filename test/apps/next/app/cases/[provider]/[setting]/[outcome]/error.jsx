'use client'

import { Outcome } from '../../../../../lib/outcome.jsx'

export default function ErrorPage() {
  return <Outcome name="throws" />
}
