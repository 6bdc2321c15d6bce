import {
  createElement,
  Fragment,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type Ref,
} from 'react'
import { isInHiddenActivity } from '../theme/react-marks.js'
import { governSheet } from '../theme/sheets.js'
import { stateOf } from '../theme/theme-manager.js'
import { useInlineScript, useIsClientRender, type ScriptProps } from './inline-script.js'

/** What a provider has to put in the page. */
export interface ThemeTagsProps {
  /** Reading `css` is costly the first time. */
  manager: { readonly css: string; readonly script: string }
  stylesheet: boolean
  nonce: string | undefined
  /** Whether another provider of the manager is around this one. */
  nested: boolean
  /** Whether it themes a target. It then has no part in the page's first paint. */
  targeted: boolean
  /** Every prop of the script tag but its text. */
  scriptProps: ScriptProps
}

export function Stylesheet({
  manager,
  nonce,
  tag,
}: {
  manager: { readonly css: string }
  nonce: string | undefined
  tag?: Ref<HTMLStyleElement>
}): ReactElement {
  const inClientRender = useIsClientRender()
  // Only a server turns this into text: hydration keeps what it finds, and an object that stays is never written again.
  const [served] = useState(!inClientRender && { manager, html: { __html: { toString: () => manager.css } } })
  return served && served.manager === manager
    ? createElement('style', {
        nonce,
        hidden: true,
        ref: tag,
        suppressHydrationWarning: true,
        dangerouslySetInnerHTML: served.html,
      })
    : // As a child it needs no Trusted Types. React 18 would escape a child on the server.
      createElement('style', { nonce, hidden: true, ref: tag, key: 'client' }, manager.css)
}

/** React gives no ref to a tag that it mounts in a hidden Activity. */
function findHidden({ css }: ThemeTagsProps['manager']): HTMLStyleElement[] {
  return [...document.querySelectorAll('style')].filter(tag => isInHiddenActivity(tag) && tag.textContent === css)
}

/** Whether the document has the stylesheet from `themebind/vite`. Other managers' tags have the same mark. */
function isInHead({ css }: ThemeTagsProps['manager']): boolean {
  return [...document.querySelectorAll('style[data-themebind-sheet=""]')].some(tag => tag.textContent === css)
}

/** The stylesheet and the first-paint script, where the provider stands. */
export function InlineTags({
  manager,
  stylesheet,
  nonce,
  nested,
  targeted,
  scriptProps,
}: ThemeTagsProps): ReactElement {
  // Only a server's tag speaks for its provider, and React must not put back the data once that has taken over.
  const [data] = useState(useIsClientRender() ? undefined : scriptProps['data-themebind'])
  const script = useInlineScript(manager.script, { ...scriptProps, 'data-themebind': data })
  const tag = useRef<HTMLStyleElement>(null)
  // The document's stylesheet does not reach into a shadow root or a frame, and only a node can tell where it stands.
  const [isElsewhere, setIsElsewhere] = useState<boolean>()
  const isShared = useMemo(() => stylesheet && !data && isInHead(manager), [stylesheet, data, manager])
  const hasOwn = isShared ? isElsewhere : stylesheet
  const locate = (node: Node | null) => {
    if (node) setIsElsewhere(node.getRootNode() !== document)
  }
  useInsertionEffect(() => {
    if (hasOwn) return governSheet(stateOf(manager), () => (tag.current ? [tag.current] : findHidden(manager)))
  }, [manager, hasOwn])
  return createElement(
    Fragment,
    null,
    hasOwn === undefined
      ? createElement('template', { ref: locate })
      : hasOwn && createElement(Stylesheet, { manager, nonce, tag }),
    !targeted && (data || !nested) && script,
  )
}
