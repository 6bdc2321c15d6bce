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

/** The mark of the stylesheets from `themebind/vite`. */
const IN_HEAD = 'style[data-themebind-sheet=""]'

/** The tags that hold the manager's stylesheet, among those that match. */
function findSheets({ css }: ThemeTagsProps['manager'], selector: string): HTMLStyleElement[] {
  return [...document.querySelectorAll<HTMLStyleElement>(selector)].filter(tag => tag.textContent === css)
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
  const isShared = useMemo(() => stylesheet && !data && !!findSheets(manager, IN_HEAD)[0], [stylesheet, data, manager])
  const hasOwn = isShared ? isElsewhere : stylesheet
  const locate = (node: Node | null) => {
    if (node) setIsElsewhere(node.getRootNode() !== document)
  }
  useInsertionEffect(() => {
    // React gives no ref to a tag that it mounts in a hidden Activity.
    const find = () => (tag.current ? [tag.current] : findSheets(manager, 'style').filter(isInHiddenActivity))
    if (hasOwn) return governSheet(stateOf(manager), find)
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
