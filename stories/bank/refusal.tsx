import { useState } from 'react'
import type { ActionResult, View } from 'themebind'
import { Notice } from '../ui'

/** A notice that shows once an action has been refused, until the view is ready again. */
export function useRefusal(status: View<unknown>['status'], message: string) {
  const [refused, setRefused] = useState(false)
  if (refused && status === 'ready') setRefused(false)
  const report = (result: ActionResult<unknown>) => setRefused(!result.ok)
  return [refused && <Notice tone="danger">{message}</Notice>, report] as const
}
