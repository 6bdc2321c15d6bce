import { Component, createElement, useEffect, useInsertionEffect, useRef, type ReactElement } from 'react'
import type { Layer } from '../theme/precedence.js'
import { isInHiddenActivity } from '../theme/react-marks.js'
import type { Seat } from '../theme/seat.js'
import { useCommitEffect } from './use-commit-effect.js'

interface AttachProps {
  seat: Seat
  layer: Layer
  initial: object | undefined
  tag: { current: HTMLScriptElement | null }
}

/** A class, because its instance can tell why React hides it. A hook learns that only after a paint. */
class LeaveWhenHidden extends Component<{ seat: Seat }> {
  override componentWillUnmount() {
    if (isInHiddenActivity(this)) this.props.seat.leave()
  }

  override render() {
    return null
  }
}

/**
 * Holds the seat while the provider is part of the page. It is rendered before the provider's children,
 * so its layout effects run before theirs. React ends effects as follows:
 *
 *                          insertion   layout   passive
 *   unmounted                  x          x        x      the seat is left at once
 *   hidden by Activity                    x        x      it is left at once; from behind a fallback, after a paint
 *   hidden by Suspense                    x               it is kept: the page is only loading
 */
export function Attach({ seat, layer, initial, tag }: AttachProps): ReactElement {
  const unmounted = useRef(false)
  useInsertionEffect(() => {
    unmounted.current = false
    // No update may be scheduled from here, and the commit's other providers have yet to enter.
    queueMicrotask(() => seat.sweep(layer))
    return () => {
      unmounted.current = true
      // Behind a fallback, the layout effect has ended already.
      queueMicrotask(() => unmounted.current && seat.leave())
    }
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- the first layer is the one that was painted
  }, [seat])
  useCommitEffect(
    () => () => {
      if (unmounted.current) seat.leave()
    },
    [seat],
  )
  useCommitEffect(() => seat.enter(layer, tag.current, initial), [seat, layer, tag, initial])
  useEffect(() => () => seat.leave(), [seat])
  return createElement(LeaveWhenHidden, { seat })
}
