import { createElement, useId, useInsertionEffect, type ReactElement } from 'react'
import { useThemeProvider, type ThemeProviderProps } from '../../react/theme-provider.js'
import { InlineTags, type ThemeTagsProps } from '../../react/theme-tags.js'
import { useCommitEffect } from '../../react/use-commit-effect.js'
import type { Axes, ThemeTokens } from '../../theme/types.js'
import { copyOfScript, useHead } from './head.js'
import { keepPaintedForces } from './painted-force.js'
import { holdStylesheet, servedStylesheet } from './stylesheet.js'

function HeadTags(props: ThemeTagsProps) {
  const { manager, stylesheet, nonce, nested, scriptProps } = props
  const id = useId()
  const inHead = useHead(({ waiting, styled, sent }) => {
    if (stylesheet && !styled.has(manager)) {
      styled.add(manager)
      waiting.push(servedStylesheet(manager, id, nonce))
    }
    // Too late for the head, a nested provider has only its own tag, which is shown together with its page.
    if (!nested) waiting.push(copyOfScript(manager.script, scriptProps))
    else if (!sent) waiting.push(copyOfScript(manager.script, { ...scriptProps, id: undefined }))
  })

  // Unlike a layout effect, this lasts while Suspense or Activity hides the provider.
  useInsertionEffect(
    () => (inHead && stylesheet ? holdStylesheet(manager, id, nonce) : undefined),
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- a refresh brings a new nonce, but the document keeps its first
    [inHead, stylesheet, manager, id],
  )
  useCommitEffect(() => (inHead && !nested ? keepPaintedForces(manager) : undefined), [inHead, nested, manager])

  if (!inHead) return createElement(InlineTags, props)
  // Its tag in the body tells the manager for how long the page that it forces is there.
  return nested ? createElement(InlineTags, { ...props, stylesheet: false }) : null
}

/** A widget's stylesheet stays where its provider stands, which may be in a shadow root. */
function Tags(props: ThemeTagsProps) {
  return createElement(props.targeted ? InlineTags : HeadTags, props)
}

/**
 * The `ThemeProvider` of `themebind/react`. In Next's App Router its stylesheet and script are in `<head>`,
 * so the theme is in place before `<body>`, on error and not-found pages too.
 */
export function ThemeProvider<A extends Axes, K extends ThemeTokens | undefined>(
  props: ThemeProviderProps<A, K>,
): ReactElement {
  return useThemeProvider(props, Tags)
}
