import { useCallback, useState } from 'react'
import { createPortal } from 'react-dom'
import previewCss from './preview.css?inline'
import type { Pair, Sample } from './samples'

const LABELS = ['Your booking', 'Confirm', 'Free to cancel until Friday']

/**
 * A picture of a page in the imported theme. It has a shadow root of its own, since every theme
 * file thinks that it owns `:root`. Its words are drawn by CSS, as some are unreadable on purpose.
 */
export function Preview({ sample: { manager, radius, file }, pairs }: { sample: Sample; pairs: Pair[] }) {
  const [root, setRoot] = useState<ShadowRoot>()
  // #region lesson
  const attach = useCallback(
    (host: HTMLDivElement) => {
      setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' }))
      return manager.attach(host)
    },
    [manager],
  )
  // #endregion
  const [page, button, note] = pairs.map(({ text, background }, at) => ({
    'data-label': LABELS[at],
    style: { color: `var(--${text})`, backgroundColor: `var(--${background})`, borderRadius: radius },
  }))
  const content = (
    <>
      <style>{manager.css + previewCss}</style>
      <div className="page" {...page}>
        <div className="button" {...button} />
        <div className="note" {...note} />
      </div>
    </>
  )
  return (
    <div ref={attach} role="img" aria-label={`A page in the theme of ${file}`}>
      {root && createPortal(content, root)}
    </div>
  )
}
