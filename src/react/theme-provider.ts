import { createElement, useMemo, useRef, type ReactElement, type ReactNode } from 'react'
import { hold } from '../graph/index.js'
import { checkChoice } from '../theme/axes.js'
import type { ThemeScriptElement } from '../theme/first-paint/script.js'
import type { Layer } from '../theme/snapshot.js'
import type { ThemeState } from '../theme/state.js'
import { stateOf, type ThemeManager } from '../theme/theme-manager.js'
import type { Axes, Choice, DefaultAxes, ThemePreference, ThemeTokens } from '../theme/types.js'
import { useInlineScript, type ScriptProps } from './inline-script.js'
import { createFrame, findFrame, FrameContext, useFrames } from './theme-context.js'
import { useCommitEffect } from './use-commit-effect.js'
import { useLatest } from './use-latest.js'
import { useStable } from './use-stable.js'

/** Props of `ThemeProvider`. */
export interface ThemeProviderProps<A extends Axes = DefaultAxes, K extends ThemeTokens | undefined = undefined> {
  manager: ThemeManager<A, K>
  /** The request's preference, used while nothing is stored. Like a stored value, an unknown one is ignored. */
  initial?: NoInfer<Partial<ThemePreference<A>>>
  /** Shown from first paint and for as long as it is given. It is never stored. */
  forced?: NoInfer<Partial<ThemePreference<A>>>
  /** The Content-Security-Policy nonce of every tag that the provider writes. */
  nonce?: string
  /** More props for the first-paint script. */
  scriptProps?: ScriptProps
  /** Set to false if you serve `manager.css` as a file. */
  stylesheet?: boolean
  children?: ReactNode
}

interface AttachProps {
  state: ThemeState
  layer: Layer
  /** Also the provider's identity as the holder of its layer. */
  tag: { current: ThemeScriptElement | null }
}

/** Rendered before the provider's children, so its layout effects run before theirs. */
function Attach({ state, layer, tag }: AttachProps) {
  const latest = useLatest(layer)
  useCommitEffect(() => {
    if (tag.current) tag.current.themebind = undefined
    state.setLayer(tag, layer)
  }, [state, layer, tag])
  useCommitEffect(() => {
    const detach = state.attach(document.documentElement)
    return () => {
      // The force ends while the element is still attached. `initial` ends afterwards, or the page would show the default.
      hold(() => {
        state.setLayer(tag, { ...latest.current, forced: undefined })
        detach()
        state.setLayer(tag)
      })
    }
  }, [state, tag, latest])
  return null
}

/**
 * Writes the first-paint script and the stylesheet, and keeps `<html>` in step with the manager.
 * One inside another of the same manager adds its `forced` and `initial`: use that for a forced page.
 */
export function ThemeProvider<A extends Axes, K extends ThemeTokens | undefined>(
  props: ThemeProviderProps<A, K>,
): ReactElement {
  const { manager, scriptProps, children } = props
  const state = stateOf(manager)
  const frames = useFrames()
  const outer = findFrame(frames, state)
  const outerLayers = [...(outer?.layers?.values() ?? [])]
  const nonce = props.nonce ?? outerLayers.at(-1)?.nonce
  const { stylesheet = !outerLayers.length } = props

  const tag = useRef<ThemeScriptElement>(null)
  const initial = useStable(props.initial) as Choice | undefined
  const forced = useStable(props.forced && checkChoice(state.axes, props.forced, 'preferences'))
  const layer = useMemo(() => ({ initial, forced, nonce }), [initial, forced, nonce])
  const inner = useMemo(
    () => [createFrame(state, new Map(outer?.layers).set(tag, layer), outer?.scope), ...frames],
    [state, outer, frames, layer],
  )

  const script = useInlineScript(state.script, {
    ...scriptProps,
    ref: tag,
    nonce: nonce ?? scriptProps?.nonce,
    'data-themebind': JSON.stringify({
      // The script knows only its own tag, so that carries what all the providers around it come to.
      initial: state.serverView(inner[0]!.layers).preference,
      forced: Object.assign({}, ...outerLayers.map(each => each.forced), forced) as Choice,
    }),
  })
  return createElement(
    FrameContext.Provider,
    { value: inner },
    stylesheet &&
      createElement('style', {
        nonce,
        suppressHydrationWarning: true,
        dangerouslySetInnerHTML: { __html: manager.css },
      }),
    script,
    createElement(Attach, { state, layer, tag }),
    children,
  )
}
