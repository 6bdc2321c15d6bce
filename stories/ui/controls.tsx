import { useId, type ComponentProps, type ReactNode } from 'react'
import './controls.css'

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'danger' | 'quiet'
}

export function Button({ variant, ...props }: ButtonProps) {
  return <button type="button" className="button" data-variant={variant} {...props} />
}

export function Field({ label, ...props }: ComponentProps<'input'> & { label: string }) {
  return (
    <label className="field">
      <span>{label}</span>
      <input autoComplete="off" {...props} />
    </label>
  )
}

interface SwitchProps {
  checked: boolean
  onChange: (checked: boolean) => void
  children: ReactNode
}

export function Switch({ checked, onChange, children }: SwitchProps) {
  return (
    <label className="switch">
      <input type="checkbox" role="switch" checked={checked} onChange={event => onChange(event.target.checked)} />
      {children}
    </label>
  )
}

interface SegmentedProps<V extends string> {
  label: string
  options: readonly V[]
  value: V
  onChange: (value: V) => void
  /** Drawn before an option's name. */
  decorate?: (option: V) => ReactNode
}

export function Segmented<V extends string>({ label, options, value, onChange, decorate }: SegmentedProps<V>) {
  const name = useId()
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {options.map(option => (
        <label key={option}>
          <input
            className="visually-hidden"
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {decorate?.(option)}
          {option}
        </label>
      ))}
    </div>
  )
}
