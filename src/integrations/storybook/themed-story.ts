import { createElement, Fragment, useEffect, useState, type ReactElement, type ReactNode } from 'react'
import { useThemeProvider } from '../../react/theme-provider.js'
import { ThemeScope } from '../../react/theme-scope.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import { useStable } from '../../react/use-stable.js'
import { useTheme } from '../../react/use-theme.js'
import type { Choice } from '../../theme/types.js'
import { paintDocsStory, type AnyManager } from './docs-colors.js'
import type { Frame } from './frame.js'
import { isEmpty } from './globals.js'
import { runningStories } from './running.js'

interface Props {
  manager: AnyManager
  frame: Frame
  toolbar: Choice
  /** The story's own globals, where it has the document to itself. */
  pins: Choice
  children?: ReactNode
}

/** The frame has the stylesheet, and a story has no first paint. */
const NoTags = () => null

/** Gives the frame the globals of a composed story. It comes before the story, whose effects may pick a theme. */
function Report({ frame, toolbar, pins, onDone }: Omit<Props, 'manager'> & { onDone: (done: boolean) => void }) {
  useCommitEffect(frame.retain, [frame])
  useCommitEffect(() => {
    if (!frame.isReported()) frame.follow(toolbar, pins)
    onDone(true)
  }, [frame, toolbar, pins, onDone])
  return null
}

function Provider({ manager, frame, children, ...given }: Props) {
  const [toolbar, pins] = [useStable(given.toolbar), useStable(given.pins)]
  const [isThemed, setIsThemed] = useState(frame.isReported)
  return useThemeProvider(
    {
      manager,
      forced: isThemed ? {} : { ...toolbar, ...pins },
      children: createElement(
        Fragment,
        null,
        createElement(Report, { frame, toolbar, pins, onDone: setIsThemed }),
        children,
      ),
    },
    NoTags,
  )
}

/** A story under the theme of its frame, from its first render on. */
export function ThemedStory(props: Props): ReactElement | null {
  const [isOver, setIsOver] = useState(false)
  useEffect(() => {
    const end = () => setIsOver(true)
    runningStories.add(end)
    return () => void runningStories.delete(end)
  }, [])
  return isOver ? null : createElement(Provider, props)
}

interface DocsBoxProps extends Pick<Props, 'manager' | 'pins' | 'children'> {
  canvas: HTMLElement | undefined
}

/** One of many stories in a document. Its pins become a scope. */
export function DocsBox({ manager, pins, canvas, children }: DocsBoxProps): ReactNode {
  const snapshot = useTheme(manager)
  const resolve = ([axis, value]: [string, string]) => [axis, (value === 'system' && snapshot.system[axis]) || value]
  const value = useStable(Object.fromEntries(Object.entries(pins).map(resolve)) as Choice)
  useCommitEffect(() => canvas && paintDocsStory(canvas, manager, value), [canvas, manager, value, snapshot])
  return isEmpty(value) ? children : createElement(ThemeScope, { value }, children)
}
