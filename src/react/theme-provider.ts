import {
  createElement,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react'
import { checkChoice } from '../theme/axes.js'
import { dataOf } from '../theme/first-paint/script.js'
import type { Overrides } from '../theme/overrides/types.js'
import type { Layer } from '../theme/precedence.js'
import { createSeat, type Seat } from '../theme/seat.js'
import { stateOf, type ThemeManager } from '../theme/theme-manager.js'
import type { Axes, Choice, DefaultAxes, Some, ThemePreference, ThemeTokens } from '../theme/types.js'
import type { ScriptProps } from './inline-script.js'
import { createFrame, FrameContext, useFrame, useFrames } from './theme-context.js'
import { InlineTags, type ThemeTagsProps } from './theme-tags.js'
import { useCommitEffect } from './use-commit-effect.js'

/** Props of `ThemeProvider`. */
export interface ThemeProviderProps<A extends Axes = DefaultAxes, K extends ThemeTokens | undefined = undefined> {
  manager: ThemeManager<A, K>
  /** The request's preference, used while nothing is stored. Like a stored value, an unknown one is ignored. */
  initial?: NoInfer<Some<ThemePreference<A>>>
  /** Shown from first paint and for as long as it is given. It is never stored. */
  forced?: NoInfer<Some<ThemePreference<A>>>
  /** A tenant's values for open tokens, for the whole page and from first paint. They are compared by content. */
  overrides?: Overrides | null | undefined
  /** The Content-Security-Policy nonce of every tag that the provider writes. */
  nonce?: string
  /** More props for the first-paint script. */
  scriptProps?: ScriptProps
  /** Set to false if you serve `manager.css` as a file. */
  stylesheet?: boolean
  children?: ReactNode
}

interface AttachProps {
  seat: Seat
  outermost: Seat | undefined
  layer: Layer
  tag: { current: HTMLScriptElement | null }
}

/**
 * Holds the seat while the provider is part of the page. It is rendered before the provider's children,
 * so its layout effects run before theirs. React ends effects as follows:
 *
 *                          insertion   layout   passive
 *   unmounted                  x          x        x      the seat is left at once
 *   hidden by Activity                    x        x      it is left then; under another provider, before a paint
 *   hidden by Suspense                    x               it is kept: the page is only loading
 */
function Attach({ seat, outermost, layer, tag }: AttachProps) {
  const unmounted = useRef(false)
  const [, rerender] = useState<object>()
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
  useCommitEffect(() => {
    seat.rerender = () => rerender({})
    return () => {
      seat.rerender = undefined
      if (unmounted.current) seat.leave()
      // Before it renders again, React runs the passive effects that it would leave until after a paint.
      // The update goes to a provider that shows: one behind a fallback can make React 19 retry for ever.
      else outermost?.rerender?.()
    }
  }, [seat, outermost])
  useCommitEffect(() => seat.enter(layer, tag.current), [seat, layer, tag])
  useEffect(() => () => seat.leave(), [seat])
  return null
}

/** All of a provider, with `Tags` to put its stylesheet and script in the page. */
export function useThemeProvider<A extends Axes, K extends ThemeTokens | undefined>(
  props: ThemeProviderProps<A, K>,
  Tags: ComponentType<ThemeTagsProps>,
): ReactElement {
  const { manager, scriptProps, children } = props
  const state = stateOf(manager)
  const frames = useFrames()
  const outer = useFrame(state)
  const depth = outer.around.length + 1
  const { stylesheet = depth === 1 } = props
  const nonce = props.nonce ?? outer.around.at(-1)?.[1].nonce

  const tag = useRef<HTMLScriptElement>(null)
  const seat = useMemo(() => createSeat(state), [state])
  const forced = props.forced && checkChoice(state.axes, props.forced, 'preferences')
  const overrides = state.overrides?.toText(props.overrides)
  // As text, it tells when inline objects have really changed.
  const data = dataOf(state.axes, { depth, initial: props.initial as Choice | undefined, forced, overrides })
  const layer = useMemo(() => ({ ...(JSON.parse(data) as Layer), nonce }), [data, nonce])
  const inner = useMemo(
    () => [createFrame(state, [...outer.around, [seat, layer]], outer.scope), ...frames],
    [state, outer, frames, seat, layer],
  )

  return createElement(
    FrameContext.Provider,
    { value: inner },
    createElement(Tags, {
      manager,
      stylesheet,
      nonce,
      nested: depth > 1,
      scriptProps: { ...scriptProps, ref: tag, nonce: nonce ?? scriptProps?.nonce, 'data-themebind': data },
    }),
    createElement(Attach, { seat, outermost: outer.around[0]?.[0], layer, tag }),
    children,
  )
}

/**
 * Writes the first-paint script and the stylesheet, and keeps `<html>` in step with the manager.
 * One inside another of the same manager adds its `forced` and `initial`: use that for a forced page.
 */
export function ThemeProvider<A extends Axes, K extends ThemeTokens | undefined>(
  props: ThemeProviderProps<A, K>,
): ReactElement {
  return useThemeProvider(props, InlineTags)
}
