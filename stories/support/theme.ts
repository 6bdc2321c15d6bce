import { expect } from 'storybook/test'
import { nameOf } from '../theme/combinations'
import type { Theme } from '../theme/themes'
import { tokens } from '../theme/tokens'

/** `#rrggbb` as `getComputedStyle` writes it. */
export function toRgb(hex: string): string {
  return `rgb(${[1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16)).join(', ')})`
}

/** Asserts that a card's computed styles, and the `ThemeSummary` in it, are those of `theme`. */
export async function expectCardInTheme(card: HTMLElement, theme: Theme): Promise<void> {
  const { color, accent, space, radius } = tokens.resolve(theme)
  const summary = card.querySelector('.badge')!
  const { backgroundColor, padding, borderRadius, colorScheme } = getComputedStyle(card)
  const shown = { backgroundColor, padding, borderRadius, colorScheme, accent: getComputedStyle(summary).color }
  await expect({ ...shown, summary: summary.textContent }).toEqual({
    backgroundColor: toRgb(color.surface),
    padding: space.lg,
    borderRadius: radius.card,
    colorScheme: theme.mode,
    accent: toRgb(accent.solid),
    summary: nameOf(theme),
  })
}

export function viewTransitionAnimations(): Animation[] {
  return document
    .getAnimations()
    .filter(({ effect }) => effect instanceof KeyframeEffect && effect.pseudoElement?.startsWith('::view-transition'))
}
