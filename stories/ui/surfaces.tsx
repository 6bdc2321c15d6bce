import { createContext, useContext, useId, type ReactNode } from 'react'
import { Icon, type IconName } from './icon'
import './surfaces.css'

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger'

interface SectionProps {
  title: string
  /** Shown at the other end of the title's row. */
  aside?: ReactNode
  children?: ReactNode
}

export function Page({ title, lede, aside, children }: SectionProps & { lede: ReactNode }) {
  return (
    <main className="page">
      <header className="row spread">
        <div>
          <h1>{title}</h1>
          <p className="muted">{lede}</p>
        </div>
        {aside}
      </header>
      {children}
    </main>
  )
}

/** Names one of several copies of a page. Its landmarks add the name to theirs, so that each is unique. */
export const PaneName = createContext('')

/** A region that is named by its title. */
export function Card({ title, aside, children }: SectionProps) {
  const pane = useContext(PaneName)
  return (
    <section className="card" aria-label={pane ? `${title}, ${pane}` : title}>
      <header className="row spread">
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  )
}

export function Stat({ label, children }: { label: string; children: ReactNode }) {
  const id = useId()
  return (
    <div className="stat">
      <label htmlFor={id}>{label}</label>
      <output id={id} aria-live="off">
        {children}
      </output>
    </div>
  )
}

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }) {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  )
}

export function Notice({ tone, children }: { tone?: Tone; children: ReactNode }) {
  return (
    <div className="notice" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      {children}
    </div>
  )
}

export function IconTile({ name, tone = 'accent' }: { name: IconName; tone?: Tone }) {
  return (
    <span className="tile" data-tone={tone}>
      <Icon name={name} />
    </span>
  )
}
