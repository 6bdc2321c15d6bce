import { useEffect, useRef, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'

interface BlockProps {
  rows: number
  /** Keeps the rows in the document wherever they are, so that a key can move the focus to them. */
  pinned: boolean
  children: ReactNode
}

/**
 * Rows that stay mounted, but are in the document only while they have the focus or are near the visible part of the
 * parent. That spares the browser laying out thousands, and scrolling renders none of them.
 */
export function Block({ rows, pinned, children }: BlockProps) {
  const placeholder = useRef<HTMLDivElement>(null)
  const [content] = useState(() => document.createElement('div'))

  useEffect(() => {
    const element = placeholder.current!
    function place(isNear?: boolean) {
      if (!isNear && !content.contains(document.activeElement)) content.remove()
      else if (!content.isConnected) element.append(content)
    }
    if (pinned) return place(true)
    const observer = new IntersectionObserver(entries => place(entries.at(-1)?.isIntersecting), {
      root: element.parentElement,
      rootMargin: '200% 0px',
    })
    observer.observe(element)
    return () => observer.disconnect()
  }, [content, pinned])

  return (
    <div ref={placeholder} style={{ height: `calc(${rows} * var(--size-control))` }}>
      {createPortal(children, content)}
    </div>
  )
}
