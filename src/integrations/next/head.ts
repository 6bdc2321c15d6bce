// Next's App Router sends the tags that are inserted here at the end of <head>, on its error pages too.
// They are outside React's tree, so React neither hydrates nor removes them.

import { ServerInsertedHTMLContext, useServerInsertedHTML } from 'next/navigation.js'
import { createElement, Fragment, useContext, useState, type ReactElement } from 'react'
import type { ScriptProps } from '../../react/inline-script.js'
import { inBrowser } from '../../storage/index.js'

/** Marks a script that only paints: a manager never counts its values. */
const COPY = 'data-themebind-copy'

/** What one response has for its head. */
export interface Head {
  /** The tags that have yet to be sent. */
  waiting: ReactElement[]
  /** The managers whose stylesheet it has. */
  styled: Set<object>
  /** Once the head has gone, later tags land in the body. */
  sent?: boolean
}

/** By the value of Next's context, which is new for each response. */
const heads = /* @__PURE__ */ new WeakMap<object, Head>()

export function copyOfScript(text: string, props: ScriptProps): ReactElement {
  return createElement('script', { ...props, ref: undefined, [COPY]: '', dangerouslySetInnerHTML: { __html: text } })
}

export function findCopies(): HTMLScriptElement[] {
  return [...document.querySelectorAll<HTMLScriptElement>(`script[${COPY}]`)]
}

function useHeadOnServer(fill: (head: Head) => void): boolean {
  const response = useContext(ServerInsertedHTMLContext)
  const head = response && (heads.get(response) ?? { waiting: [], styled: new Set() })
  // Next calls this before every chunk that it sends.
  useServerInsertedHTML(() => {
    head!.sent = true
    return createElement(Fragment, null, ...head!.waiting.splice(0))
  })
  if (!head) return false
  heads.set(response, head)
  fill(head)
  return true
}

/** Next's hooks are left alone here, since an app's tests often replace their module. */
function useHeadInBrowser(): boolean {
  return useState(() => findCopies().length > 0)[0]
}

/**
 * Whether the page takes a provider's tags in its head, which is so in the App Router. A server then calls `fill`.
 * Use it in a component without the app's children: to resume a prerendered page, Next renders their parents again.
 */
export function useHead(fill: (head: Head) => void): boolean {
  const useChosenHead = inBrowser() ? useHeadInBrowser : useHeadOnServer
  return useChosenHead(fill)
}
