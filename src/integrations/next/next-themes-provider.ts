import { createElement, type ReactElement } from 'react'
import { InlineScript, useProvider, type ScriptTagProps } from '../next-themes/provider.js'
import type { ThemeProviderProps } from '../next-themes/types.js'
import { copyOfScript, useHead } from './head.js'

function HeadScript(props: ScriptTagProps) {
  const inHead = useHead(head => head.waiting.push(copyOfScript(props.script, props.scriptProps)))
  return inHead ? null : createElement(InlineScript, props)
}

/**
 * The `ThemeProvider` of `themebind/next-themes`, with its script in `<head>` in Next's App Router.
 *
 * @remarks
 * It has the same props. With the script in `<head>`, late CSS shows no white frame, and error pages have their theme.
 * Outside the App Router it is the plain provider.
 */
export function NextThemesProvider(props: ThemeProviderProps): ReactElement {
  return useProvider(props, HeadScript)
}
