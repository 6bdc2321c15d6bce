import { createElement, type ComponentType, type ReactElement } from 'react'
import type { Axis } from '../../theme/axes.js'
import { stateOf, type ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, ThemeTokens } from '../../theme/types.js'
import type { AnyManager } from './docs-colors.js'
import { createFrame } from './frame.js'
import { choiceFrom } from './globals.js'
import { DocsBox, ThemedStory } from './themed-story.js'

type Globals = Record<string, unknown>

interface StoryContext {
  globals: Globals
  userGlobals?: Globals
  storyGlobals?: Globals
  viewMode?: string
  canvasElement?: unknown
}

/** The part of a Storybook preview that themes its stories. */
export interface ThemePreview {
  decorators: ((Story: ComponentType, context: StoryContext) => ReactElement)[]
  globalTypes: Record<
    string,
    {
      description: string
      toolbar: { title: string; items: { value: string; title: string }[]; dynamicTitle: boolean }
    }
  >
  initialGlobals: Record<string, string>
}

/**
 * A decorator and a toolbar control per axis. Spread the result into the preview of a Storybook.
 *
 * @remarks
 * - The page gets the manager's variables and `color-scheme`, even if it is an MDX page with no story. A story with
 *   `inline: false` follows the toolbar too.
 * - A story's `globals` are forced, so they show in `resolved` and not in `preference`. A picker inside the story
 *   overrules them until the story ends. On a Docs page they are a scope, which a picker does not overrule.
 * - On a Docs page, a picker in a story leaves all the stories their state and focus. The toolbar does not: Storybook
 *   itself mounts them anew.
 * - Each frame and tab keeps its own theme, although they share their storage. An `iframe.html` that is opened alone
 *   keeps a pick in its URL.
 * - While a play function runs, every pick counts as its own. One whose story was left can theme the next until it ends.
 * - In a link, a semicolon parts the axes: `&globals=mode:dark;brand:ocean`.
 */
export function themePreview<A extends Axes, K extends ThemeTokens | undefined>(
  themes: ThemeManager<A, K>,
): ThemePreview {
  const manager = themes as unknown as AnyManager
  const { axes } = stateOf(manager)
  const frame = createFrame(manager)

  function withTheme(Story: ComponentType, context: StoryContext) {
    const { globals, userGlobals = globals, storyGlobals = {}, viewMode, canvasElement } = context
    const props = { manager, frame, toolbar: choiceFrom(axes, userGlobals) }
    const pins = choiceFrom(axes, storyGlobals)
    if (viewMode !== 'docs') return createElement(ThemedStory, { ...props, pins }, createElement(Story))
    const box = createElement(
      DocsBox,
      { manager, pins, canvas: canvasElement as HTMLElement | undefined },
      createElement(Story),
    )
    return createElement(ThemedStory, { ...props, pins: {} }, box)
  }

  const control = ({ name, preferences }: Axis) => ({
    description: `Theme: ${name}`,
    toolbar: {
      title: name,
      items: preferences.map(value => ({ value, title: `${name}: ${value}` })),
      dynamicTitle: true,
    },
  })

  return {
    decorators: [withTheme],
    globalTypes: Object.fromEntries(axes.map(axis => [axis.name, control(axis)])),
    initialGlobals: Object.fromEntries(axes.map(axis => [axis.name, axis.default])),
  }
}
