import { createElement, Fragment, useState, type ReactElement } from 'react'
import { useInlineScript, useIsClientRender, type ScriptProps } from './inline-script.js'

/** What a provider has to put in the page. */
export interface ThemeTagsProps {
  /** Reading `css` is costly the first time. */
  manager: { readonly css: string; readonly script: string }
  stylesheet: boolean
  nonce: string | undefined
  /** Whether another provider of the manager is around this one. */
  nested: boolean
  /** Every prop of the script tag but its text. */
  scriptProps: ScriptProps
}

export function Stylesheet({
  manager,
  nonce,
}: {
  manager: { readonly css: string }
  nonce: string | undefined
}): ReactElement {
  const inClientRender = useIsClientRender()
  // Only a server turns this into text: hydration keeps what it finds, and an object that stays is never written again.
  const [served] = useState(!inClientRender && { manager, html: { __html: { toString: () => manager.css } } })
  return served && served.manager === manager
    ? createElement('style', { nonce, suppressHydrationWarning: true, dangerouslySetInnerHTML: served.html })
    : // As a child it needs no Trusted Types. React 18 would escape a child on the server.
      createElement('style', { nonce, key: 'client' }, manager.css)
}

/** The stylesheet and the first-paint script, where the provider stands. */
export function InlineTags({ manager, stylesheet, nonce, scriptProps }: ThemeTagsProps): ReactElement {
  // Only a server's tag speaks for its provider, and React must not put back the data once that has taken over.
  const [data] = useState(useIsClientRender() ? undefined : scriptProps['data-themebind'])
  return createElement(
    Fragment,
    null,
    stylesheet && createElement(Stylesheet, { manager, nonce }),
    useInlineScript(manager.script, { ...scriptProps, 'data-themebind': data }),
  )
}
