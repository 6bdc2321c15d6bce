import { createElement, useState, useSyncExternalStore, type ComponentProps, type ReactElement } from 'react'

/** Props for a `<script>`, data attributes included. */
export type ScriptProps = ComponentProps<'script'> & { [attribute: `data-${string}`]: unknown }

export const subscribeToNothing = () => () => {}

/** False on a server and during hydration. */
export function useIsClientRender(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )
}

/** An inline script that runs from server HTML. It has run by the time of any update, so its text never changes. */
export function useInlineScript(text: string, props: ScriptProps): ReactElement | null {
  const [first] = useState({ inert: useIsClientRender(), html: { __html: text } })
  // React never runs a script that it creates, and warns unless it is inert. It creates one through
  // innerHTML, which throws under a policy that requires Trusted Types.
  if (first.inert && 'trustedTypes' in window) return null
  return createElement('script', {
    ...props,
    type: first.inert ? 'text/plain' : props.type,
    // Browsers hide the nonce, so it never matches.
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: first.html,
  })
}
