import { createElement, type ComponentType, type ReactElement } from 'react'
import type { Axis } from '../../theme/axes.js'
import { stateOf, type ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, Choice, ThemeTokens } from '../../theme/types.js'
import { watchChoices } from './choices.js'
import type { AnyManager } from './docs-colors.js'
import { CanvasStory, DocsStory } from './themed-story.js'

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

/** The globals that the axes know. A stale one from a bookmarked URL is left out. */
function choiceFrom(axes: readonly Axis[], globals: Globals): Choice {
  const known = axes.filter(axis => axis.preferences.includes(globals[axis.name] as string))
  return Object.fromEntries(known.map(({ name }) => [name, globals[name] as string]))
}

/** A decorator and a toolbar control per axis. Spread the result into the preview of a Storybook. */
export function themePreview<A extends Axes, K extends ThemeTokens | undefined>(
  themes: ThemeManager<A, K>,
): ThemePreview {
  const manager = themes as unknown as AnyManager
  const state = stateOf(manager)
  const { axes } = state
  const choices = watchChoices(state)

  function withTheme(Story: ComponentType, context: StoryContext) {
    const { globals, userGlobals = globals, storyGlobals = {}, viewMode, canvasElement } = context
    const props = {
      manager,
      choices,
      toolbar: choiceFrom(axes, userGlobals),
      pins: choiceFrom(axes, storyGlobals),
      canvas: canvasElement as HTMLElement | undefined,
    }
    return createElement(viewMode === 'docs' ? DocsStory : CanvasStory, props, createElement(Story))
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
