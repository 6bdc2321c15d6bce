import { useId, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { useThemeScopeProps } from 'themebind/react'
import { themes } from '../theme/themes'
import { Button, ThemeSummary } from '../ui'

const showModal = (dialog: HTMLDialogElement | null) => dialog?.showModal()

export function Dialog({ title, onClose, children }: { title: string; onClose: () => void; children: ReactNode }) {
  // #region lesson
  // A portal leaves the scopes' elements behind, and their CSS variables with them. These props bring them along.
  const scopeProps = useThemeScopeProps(themes)
  const titleId = useId()
  return createPortal(
    <dialog {...scopeProps} ref={showModal} className="card scope-dialog" aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{title}</h2>
      {children}
      <form method="dialog" className="row spread">
        <ThemeSummary />
        <Button type="submit" variant="primary">
          Close
        </Button>
      </form>
    </dialog>,
    document.body,
  )
  // #endregion
}
