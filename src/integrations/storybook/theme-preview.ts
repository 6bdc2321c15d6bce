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

/** A decorator and a toolbar control per axis. Spread the result into the preview of a Storybook. */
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
