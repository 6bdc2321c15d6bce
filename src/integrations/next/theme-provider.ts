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
 *
 * @remarks
 * The provider of `themebind/react` works in the App Router too, but its tags stand in `<body>`. Late CSS can then show
 * a white frame, and an error page has no theme until the bundle runs. Outside the App Router the two are the same.
 *
 * Error pages and streaming:
 *
 * - `not-found` and `error` have the theme from first paint, if they are under the provider. Next sends them empty and
 *   without your CSS, so until the bundle runs the page is the browser's light or dark canvas.
 * - A forced layout needs `not-found` and `error` files of its own. One further up is not under its provider, so the
 *   page starts forced and then returns to the stored theme.
 * - `global-error` replaces the root layout, and so needs a provider of its own. If the root layout throws on the server
 *   before it has rendered the provider, Next sends an empty page with no script, which is white until the bundle runs.
 * - A `loading` fallback has the stored theme while the server is still waiting to render a forced provider behind it.
 *   To force the fallback too, put the provider in a layout above the `loading` file.
 *
 * With `cacheComponents`, a route that the user has left stays mounted, but hidden. Its providers then count as
 * unmounted: their `forced`, `overrides` and stylesheet end before the next route paints, and return with the route. So
 * each section can have a tenant, a forced theme or a manager of its own.
 *
 * When a manager's last provider goes, `<html>` keeps the attributes and `color-scheme` of the user's own theme. To give
 * a route a fixed look, force it.
 *
 * With a `target`, it sends nothing for `<head>`, and its stylesheet stays where it stands.
 */
export function ThemeProvider<A extends Axes, K extends ThemeTokens | undefined>(
  props: ThemeProviderProps<A, K>,
): ReactElement {
  return useThemeProvider(props, Tags)
}
