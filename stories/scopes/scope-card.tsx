import { useState, type ReactNode } from 'react'
import { ThemeScope } from 'themebind/react'
import { themes, type Theme } from '../theme/themes'
import { Button, ThemeSummary } from '../ui'
import { Dialog } from './dialog'

interface ScopeCardProps {
  title: string
  value: Partial<Theme>
  children?: ReactNode
}

export function ScopeCard({ title, value, children }: ScopeCardProps) {
  const [open, setOpen] = useState(false)
  const settings = Object.entries(value).map(([axis, name]) => `${axis}: '${name}'`)
  return (
    <ThemeScope as="section" className="card" aria-label={title} manager={themes} value={value}>
      <header className="row spread">
        <div>
          <h2>{title}</h2>
          <code className="muted">{`{ ${settings.join(', ')} }`}</code>
        </div>
        <div className="row">
          <ThemeSummary />
          <Button variant="primary" aria-label={`Open a dialog from ${title}`} onClick={() => setOpen(true)}>
            Open a dialog
          </Button>
        </div>
      </header>
      {children}
      {open && (
        <Dialog title={`Opened from ${title}`} onClose={() => setOpen(false)}>
          <p className="muted">
            This dialog is a child of <code>&lt;body&gt;</code>, outside every scope. It still has the theme of the
            place that opened it.
          </p>
        </Dialog>
      )}
    </ThemeScope>
  )
}
