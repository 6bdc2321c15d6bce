import { createElement, useState, type ReactElement, type ReactNode } from 'react'
import { ThemeProvider } from '../../react/theme-provider.js'
import { ThemeScope } from '../../react/theme-scope.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { useStable } from '../../react/use-stable.js'
import { useStore } from '../../react/use-store.js'
import { useTheme } from '../../react/use-theme.js'
import type { Axes, Choice, ThemeTokens } from '../../theme/types.js'
import type { Choices } from './choices.js'
import { paintDocsStory, type AnyManager } from './docs-colors.js'
import { Control, useReportToToolbar } from './toolbar.js'

interface Props {
  manager: AnyManager
  choices: Choices
  toolbar: Choice
  /** The story's own globals. */
  pins: Choice
  canvas: HTMLElement | undefined
  children?: ReactNode
}

const omit = (choice: Choice, test: (axis: string) => boolean): Choice =>
  Object.fromEntries(Object.entries(choice).filter(([axis]) => !test(axis)))

function Page({ manager, choices, toolbar, pins, children }: Omit<Props, 'canvas'>) {
  useReportToToolbar(choices)
  // Frames share their storage. Where another has changed it, this one holds on to its own choice.
  const preference = useStore(manager, snapshot => snapshot.preference)
  const latest = useStore(choices.latest)
  const overwritten = omit(latest, axis => !(axis in toolbar) || latest[axis] === preference[axis])
  return createElement(
    ThemeProvider<Axes, ThemeTokens | undefined>,
    { manager, forced: { ...overwritten, ...pins } },
    Object.entries(toolbar).map(([axis, value]) => createElement(Control, { key: axis, choices, axis, value })),
    children,
  )
}

/** A story that has the document to itself. Its pins are forced, until its own picker chooses otherwise. */
export function CanvasStory({ toolbar, pins, ...props }: Props): ReactElement {
  const [picked, setPicked] = useState<Choice>({})
  const { choices } = props
  useCommitEffect(() => choices.onPick(choice => setPicked(before => ({ ...before, ...choice }))), [choices])
  return createElement(Page, {
    ...props,
    toolbar: omit(toolbar, axis => axis in pins),
    pins: omit(pins, axis => axis in picked),
  })
}

/** One of many stories in a document. Its pins become a scope. */
export function DocsStory({ pins, canvas, children, ...props }: Props): ReactElement {
  return createElement(
    Page,
    { ...props, pins: {} },
    createElement(DocsBox, { manager: props.manager, pins, canvas }, children),
  )
}

function DocsBox({ manager, pins, canvas, children }: Omit<Props, 'choices' | 'toolbar'>) {
  const snapshot = useTheme(manager)
  const resolve = ([axis, value]: [string, string]) => [axis, (value === 'system' && snapshot.system[axis]) || value]
  const value = useStable(Object.fromEntries(Object.entries(pins).map(resolve)) as Choice)
  useCommitEffect(() => canvas && paintDocsStory(canvas, manager, value), [canvas, manager, value, snapshot])
  return Object.keys(value).length ? createElement(ThemeScope, { value }, children) : children
}
