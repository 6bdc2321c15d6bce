import { createElement, useMemo, useRef, type ComponentType, type ReactElement, type ReactNode } from 'react'
import { byAxis, checkChoice, knownIn } from '../theme/axes.js'
import type { Overrides } from '../theme/overrides/types.js'
import type { Layer } from '../theme/precedence.js'
import { createSeat } from '../theme/seat.js'
import { stateOf, type ThemeManager } from '../theme/theme-manager.js'
import type { Axes, Choice, DefaultAxes, Some, ThemePreference, ThemeTokens } from '../theme/types.js'
import type { ScriptProps } from './inline-script.js'
import { Attach } from './theme-attach.js'
import { createFrame, FrameContext, targetOf, useFrame, useFrames, type Frame } from './theme-context.js'
import { InlineTags, type ThemeTagsProps } from './theme-tags.js'

/** Props of `ThemeProvider`. */
export interface ThemeProviderProps<A extends Axes = DefaultAxes, K extends ThemeTokens | undefined = undefined> {
  /** The result of `new ThemeManager()`. */
  manager: ThemeManager<A, K>
  /**
   * The request's preference, used while nothing is stored, so also after `reset`.
   *
   * @remarks
   * Only what the axes know is read, so it may be a larger object. Like a stored value, an unknown one is ignored.
   */
  initial?: NoInfer<Some<ThemePreference<A>>>
  /**
   * Shown from first paint and for as long as it is given. It is never stored.
   *
   * @remarks
   * Of two providers at one depth, the later counts as the inner. Against a call of `force`, whichever began later
   * wins. A `forced` begins when its script arrives or its provider mounts, and again when its value on that axis
   * changes. Hydrating late or with an error, rendering again, and waiting behind a Suspense fallback change nothing.
   */
  forced?: NoInfer<Some<ThemePreference<A>>>
  /** A tenant's values for open tokens, for the whole page and from first paint. They are compared by content. */
  overrides?: Overrides | null | undefined
  /**
   * The element to theme in place of `<html>`, for a widget in someone else's page. With `null`, nothing is themed yet.
   *
   * @remarks
   * The provider writes no script. Providers inside it share the target, whatever their manager. Their `forced`,
   * `initial` and `overrides` hold for that element alone, and the page's providers, scopes and script tags have no say
   * in it. What the user stored, and a call of `force`, hold for every target of the manager.
   *
   * While one target is all that the manager themes, its own snapshot is that target's. With several, or with the page
   * too, only `useTheme` sees what a target's providers give.
   *
   * Use an element inside a shadow root, and render the provider there. It then changes nothing in the page round it.
   * Elsewhere its stylesheet, and `disableTransitions`, apply to the whole document.
   *
   * Give the manager storage keys of its own, or `storage: 'none'`. On a server, pass `null`.
   */
  target?: HTMLElement | null | undefined
  /**
   * The Content-Security-Policy nonce of every tag that the provider writes.
   *
   * @remarks
   * Providers inside this one use it too. `disableTransitions` uses a constructed stylesheet, which needs no
   * permission, and falls back to a tag with the nonce.
   */
  nonce?: string
  /** More props for the first-paint script. */
  scriptProps?: ScriptProps
  /**
   * Set to false if you serve `manager.css` as a file.
   *
   * @remarks
   * There is no need with `themebind/vite`. A provider that mounts in the browser finds the plugin's stylesheet, and
   * adds a copy only in a shadow root or a frame.
   */
  stylesheet?: boolean
  /** They render under this provider's `forced`, `initial` and `overrides` from their first render. */
  children?: ReactNode
}

const APART: Pick<Frame, 'around' | 'scope'> = { around: [], scope: undefined }

/** All of a provider, with `Tags` to put its stylesheet and script in the page. */
export function useThemeProvider<A extends Axes, K extends ThemeTokens | undefined>(
  props: ThemeProviderProps<A, K>,
  Tags: ComponentType<ThemeTagsProps>,
): ReactElement {
  const { manager, initial, scriptProps, children } = props
  const state = stateOf(manager)
  const frames = useFrames()
  const outer = useFrame(state)
  const { target = frames.map(targetOf).find(each => each !== undefined) } = props
  // With a target of its own it starts afresh: the providers and scopes around it are another place's.
  const { around, scope } = target === targetOf(outer) ? outer : APART
  const depth = around.length + 1
  const { stylesheet = depth === 1 } = props
  const nonce = props.nonce ?? outer.around.at(-1)?.[1].nonce

  const tag = useRef<HTMLScriptElement>(null)
  const seat = useMemo(() => createSeat(state, target), [state, target])
  const forced = props.forced && checkChoice(state.axes, props.forced, 'preferences')
  const overrides = state.overrides?.toText(props.overrides)
  // `initial` may be a larger object, such as a user's record, of which only the axes belong in the page.
  const known = initial && byAxis(state.axes, axis => knownIn(axis, initial as Choice))
  // As text, it tells when inline objects have really changed.
  const data = JSON.stringify({ depth, initial: known, forced, overrides })
  const layer = useMemo(() => ({ ...(JSON.parse(data) as Layer), nonce, data, target }), [data, nonce, target])
  const inner = useMemo(
    () => [createFrame(state, [...around, [seat, layer]], scope), ...frames],
    [state, around, scope, frames, seat, layer],
  )

  return createElement(
    FrameContext.Provider,
    { value: inner },
    createElement(Tags, {
      manager,
      stylesheet,
      nonce,
      nested: depth > 1,
      targeted: target !== undefined,
      scriptProps: { ...scriptProps, ref: tag, nonce: nonce ?? scriptProps?.nonce, 'data-themebind': data },
    }),
    createElement(Attach, { seat, layer, initial, tag }),
    children,
  )
}

/**
 * Writes the first-paint script and the stylesheet, and keeps `<html>` in step with the manager.
 *
 * @remarks
 * It attaches before its children's layout effects. One inside another of the same manager adds its `forced` and
 * `initial` to the whole page, and writes no second stylesheet: use that for a forced page.
 *
 * A provider in a hidden `Activity` has no say until it is shown again, and a manager's stylesheet applies only while
 * one of its providers shows. If it is hidden before its code has loaded, its force lasts until that has. If it is
 * hidden while behind a fallback, the force lasts one frame longer.
 *
 * It works under `require-trusted-types-for 'script'`, and needs no policy. A provider that mounts in the browser runs
 * no script, as React would not run one anyway.
 */
export function ThemeProvider<A extends Axes, K extends ThemeTokens | undefined>(
  props: ThemeProviderProps<A, K>,
): ReactElement {
  return useThemeProvider(props, InlineTags)
}
