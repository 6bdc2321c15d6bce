import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'
import { expect, waitFor } from 'storybook/test'
import { themes } from '../theme/themes'

/** `#rrggbb` as `getComputedStyle` writes it. */
export function toRgb(hex: string): string {
  return `rgb(${[1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16)).join(', ')})`
}

export function viewTransitionAnimations(): Animation[] {
  return document
    .getAnimations()
    .filter(({ effect }) => effect instanceof KeyframeEffect && effect.pseudoElement?.startsWith('::view-transition'))
}

/** Runs steps that switch the theme, then goes back to the toolbar's choice, even if that changed meanwhile. */
export async function keepingTheme(steps: () => Promise<void>): Promise<void> {
  let wanted = themes.getSnapshot().preference
  const follow = ({ globals: { mode, brand, density } }: { globals: typeof wanted }) => {
    wanted = { mode, brand, density }
  }
  addons.getChannel().on(GLOBALS_UPDATED, follow)
  try {
    await steps()
  } finally {
    themes.apply(wanted)
    await waitFor(() => expect(themes.getSnapshot().preference).toEqual(wanted)).finally(() =>
      addons.getChannel().off(GLOBALS_UPDATED, follow),
    )
    await new Promise(requestAnimationFrame)
    await Promise.allSettled(viewTransitionAnimations().map(animation => animation.finished))
  }
}
