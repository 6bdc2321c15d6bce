import {
  createElement,
  forwardRef,
  useMemo,
  useRef,
  type ComponentPropsWithRef,
  type ElementType,
  type ReactElement,
} from 'react'
import { checkChoice } from '../theme/axes.js'
import type { Overrides } from '../theme/overrides/types.js'
import { SCOPE_OVERRIDES } from '../theme/precedence.js'
import { stateOf, type ThemeManager } from '../theme/theme-manager.js'
import type { Axes, Choice, ResolvedTheme, Some, ThemeTokens } from '../theme/types.js'
import { createFrame, FrameContext, scopeProps, useFrame, useFrames } from './theme-context.js'
import { Stylesheet } from './theme-tags.js'
import { useCommitEffect } from './use-commit-effect.js'

interface OwnProps<A extends Axes, K extends ThemeTokens | undefined, E extends ElementType> {
  /** The axes to set. The others are inherited. */
  value: NoInfer<Some<ResolvedTheme<A>>>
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

/** Props of a `ThemeScope` that has overrides, and so needs no `value`. */
export type ThemeScopeOverridesProps<
  A extends Axes = Axes,
  K extends ThemeTokens | undefined = undefined,
  E extends ElementType = 'div',
> = Partial<OwnProps<A, K, E>> & {
  /**
   * Values for open tokens, within this element. They are compared by content.
   *
   * @remarks
   * - They are a `<style hidden>` just before the element, with the provider's nonce, which a strict `style-src` needs.
   *   Spacing rules that skip `[hidden]` skip it, but `:nth-child` and `:first-child` count it. Use `:nth-of-type`, or
   *   put the scope inside the list's item.
   * - `useThemeScopeProps` carries them to a portal in the same document. In a shadow root or an iframe, repeat the scope.
   * - The tag declares only the tokens that the overrides reach. A scope that also has a `value` makes the browser work
   *   out every open token for it, so in a long list, put one scope with the `value` round those with `overrides`.
   * - Where no token is open, the prop is passed on to the element.
   */
  overrides: Overrides | null | undefined
} & Omit<ComponentPropsWithRef<E>, keyof OwnProps<A, K, E> | 'overrides'>

function Scope({ value, manager, as = 'div', className, ...rest }: Partial<ThemeScopeOverridesProps>, ref: unknown) {
  const frames = useFrames()
  const state = manager || !frames[0] ? stateOf(manager) : frames[0].state
  const { axes, overrides } = state
  const outer = useFrame(state)
  const levels = overrides?.nest(outer.scope?.[SCOPE_OVERRIDES], rest.overrides)
  // Where no token is open, the prop is the element's.
  if (overrides) delete rest.overrides
  const choice = { ...checkChoice(axes, value ?? (overrides && {})!, 'values'), [SCOPE_OVERRIDES]: levels }
  // As text, it tells when an inline object has really changed.
  const text = JSON.stringify(choice)
  const own = useMemo(() => JSON.parse(text) as Choice, [text])
  const inner = useMemo(
    () => [createFrame(state, outer.around, { ...outer.scope, ...own }), ...frames],
    [frames, state, outer, own],
  )
  const nonce = outer.around.at(-1)?.[1].nonce
  const tag = useRef<HTMLStyleElement>(null)
  const sheet = useMemo(
    () => levels && createElement(Stylesheet, { ...overrides!.sheetOf(levels, nonce), tag }),
    [overrides, levels, nonce],
  )
  useCommitEffect(() => (tag.current ? overrides!.joinBatch(tag.current) : undefined), [overrides, sheet])
  const theme = scopeProps(state, own)
  const classes = [theme.className, className].filter(Boolean).join(' ') || undefined
  return createElement(
    FrameContext.Provider,
    { value: inner },
    sheet,
    createElement(as as string, { ...rest, ...theme, className: classes, ref }),
  )
}

/**
 * An element in which some axes, or open tokens, have other values. It is right at first paint, at any depth. It sets
 * the variables and `color-scheme`; the colour and background are yours to set.
 *
 * @remarks
 * It renders a `div`, or `as`, and passes on its other props and its ref. `value` does not take `'system'`, and an axis that
 * it leaves out is inherited, even one that follows the system. With `overrides`, it needs no `value`.
 *
 * It uses the provider's manager, so a Server Component can render it. Pass `manager` to have `value` checked at compile
 * time, or where there is no provider.
 */
export const ThemeScope = /* @__PURE__ */ forwardRef(Scope as never) as unknown as <
  A extends Axes = Axes,
  K extends ThemeTokens | undefined = undefined,
  E extends ElementType = 'div',
  // Overloads would bury the cause of an error. This is `never` in a call, and `unknown` to `ComponentProps`.
  Erased = never,
>(
  props: ThemeScopeProps<A, K, E> | (ThemeScopeOverridesProps<A, K, E> & ([Erased] extends [never] ? unknown : never)),
) => ReactElement
