import {
  createElement,
  forwardRef,
  useMemo,
  type ComponentPropsWithRef,
  type ElementType,
  type ReactElement,
} from 'react'
import { checkChoice } from '../theme/axes.js'
import { blankClass, toProps } from '../theme/props.js'
import { stateOf, type ThemeManager } from '../theme/theme-manager.js'
import type { Axes, Choice, ResolvedTheme, ThemeTokens } from '../theme/types.js'
import { createFrame, FrameContext, useFrame, useFrames } from './theme-context.js'

interface OwnProps<A extends Axes, K extends ThemeTokens | undefined, E extends ElementType> {
  /** The axes to set. The others are inherited. */
  value: NoInfer<Partial<ResolvedTheme<A>>>
  /** Defaults to the provider's. Giving it has `value` checked at compile time. */
  manager?: ThemeManager<A, K>
  /** The element to render. Defaults to `div`. */
  as?: E
}

/** Props of `ThemeScope`: its own, and those of the element that it renders. */
export type ThemeScopeProps<
  A extends Axes = Axes,
  K extends ThemeTokens | undefined = undefined,
  E extends ElementType = 'div',
> = OwnProps<A, K, E> & Omit<ComponentPropsWithRef<E>, keyof OwnProps<A, K, E>>

function Scope({ value, manager, as = 'div', className, ...rest }: ThemeScopeProps, ref: unknown) {
  const frames = useFrames()
  const state = manager || !frames[0] ? stateOf(manager) : frames[0].state
  const own = checkChoice(state.axes, value, 'values')
  // As text, it tells when an inline object has really changed.
  const text = JSON.stringify(
    own,
    state.axes.map(axis => axis.name),
  )
  const outer = useFrame(state)
  const inner = useMemo(
    () => [createFrame(state, outer.around, { ...outer.scope, ...(JSON.parse(text) as Choice) }), ...frames],
    [frames, state, outer, text],
  )
  const theme = toProps(state.axes, own, blankClass)
  const classes = [theme.className, className].filter(Boolean).join(' ') || undefined
  return createElement(
    FrameContext.Provider,
    { value: inner },
    createElement(as as string, { ...rest, ...theme, className: classes, ref }),
  )
}

/**
 * An element in which some axes have other values. It is right at first paint, at any depth. It sets
 * the variables and `color-scheme`; the colour and background are yours to set.
 */
export const ThemeScope = /* @__PURE__ */ forwardRef(Scope as never) as unknown as <
  A extends Axes = Axes,
  K extends ThemeTokens | undefined = undefined,
  E extends ElementType = 'div',
>(
  props: ThemeScopeProps<A, K, E>,
) => ReactElement
