import { createElement, type ComponentType, type ReactElement } from 'react'
import { ThemeProvider } from '../../react/theme-provider.js'
import { ThemeScope } from '../../react/theme-scope.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import type { Axis } from '../../theme/axes.js'
import { stateOf, type ThemeManager } from '../../theme/theme-manager.js'
import type { Axes, Choice, ThemeTokens } from '../../theme/types.js'

type Globals = Record<string, unknown>
type AnyManager = ThemeManager<Axes, ThemeTokens | undefined>

interface StoryContext {
  globals: Globals
  userGlobals?: Globals
  storyGlobals?: Globals
  viewMode?: string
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
function choiceFrom(axes: readonly Axis[], globals: Globals, among: 'values' | 'preferences'): Choice {
  const known = axes.filter(axis => axis[among].includes(globals[axis.name] as string))
  return Object.fromEntries(known.map(({ name }) => [name, globals[name] as string]))
}

/** Applies one control of the toolbar when it changes. It forces nothing, so a story's own picker works too. */
function Control({ manager, axis, value }: { manager: AnyManager; axis: string; value: string }) {
  useCommitEffect(() => stateOf(manager).store({ [axis]: value }), [manager, axis, value])
  return null
}

/** A decorator and a toolbar control per axis. Spread the result into the preview of a Storybook. */
export function themePreview<A extends Axes, K extends ThemeTokens | undefined>(
  themes: ThemeManager<A, K>,
): ThemePreview {
  const manager = themes as unknown as AnyManager
  const { axes } = stateOf(manager)

  function withTheme(
    Story: ComponentType,
    { globals, userGlobals = globals, storyGlobals = {}, viewMode }: StoryContext,
  ) {
    // A docs page shows many stories in one document, so the globals of each become a scope.
    const inDocs = viewMode === 'docs'
    const own = inDocs ? choiceFrom(axes, storyGlobals, 'values') : {}
    const chosen = Object.entries(choiceFrom(axes, inDocs ? userGlobals : globals, 'preferences'))
    const story = createElement(Story)
    return createElement(
      ThemeProvider<Axes, ThemeTokens | undefined>,
      { manager },
      chosen.map(([axis, value]) => createElement(Control, { key: axis, manager, axis, value })),
      Object.keys(own).length ? createElement(ThemeScope, { value: own }, story) : story,
    )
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
