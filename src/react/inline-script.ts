import { createElement, useState, useSyncExternalStore, type ComponentProps, type ReactElement } from 'react'

/** Props for a `<script>`, data attributes included. */
export type ScriptProps = ComponentProps<'script'> & { [attribute: `data-${string}`]: unknown }

export const subscribeToNothing = () => () => {}

/** An inline script that runs from server HTML. React never runs one that it creates, and warns unless it is inert. */
export function useInlineScript(text: string, props: ScriptProps): ReactElement {
  const inClientRender = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )
  const [inert] = useState(inClientRender)
  return createElement('script', {
    ...props,
    type: inert ? 'text/plain' : props.type,
    // Browsers hide the nonce, so it never matches.
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: text },
  })
}
