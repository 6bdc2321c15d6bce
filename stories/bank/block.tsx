import { useEffect, useRef, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'

/**
 * Rows that stay mounted, but are in the document only while they are near the visible part of the
 * parent. That spares the browser laying out thousands, and scrolling renders none of them.
 */
export function Block({ rows, children }: { rows: number; children: ReactNode }) {
  const placeholder = useRef<HTMLDivElement>(null)
  const [content] = useState(() => document.createElement('div'))

  useEffect(() => {
    const element = placeholder.current!
    const observer = new IntersectionObserver(
      entries => (entries.at(-1)?.isIntersecting ? element.append(content) : content.remove()),
      { root: element.parentElement, rootMargin: '200% 0px' },
    )
    observer.observe(element)
    return () => observer.disconnect()
  }, [content])

  return (
    <div ref={placeholder} style={{ height: `calc(${rows} * var(--size-control))` }}>
      {createPortal(children, content)}
    </div>
  )
}
