import type { CSSProperties } from 'react'
import { useTheme } from 'themebind/react'
import { themes, type Tokens } from '../theme/themes'

type Group = keyof Tokens

// #region lesson
/** Each token of a group: its path, its `var(--name)` and its value in the current theme. */
function useTokens(group: Group) {
  const values: Record<string, string> = useTheme(themes, theme => theme.tokens[group])
  return Object.entries<string>(themes.vars[group]).map(([key, variable]) => ({
    path: `${group}.${key}`,
    variable,
    value: values[key],
  }))
}
// #endregion

export function Swatches({ group }: { group: Group }) {
  return useTokens(group).map(({ path, variable, value }) => (
    <li key={path} aria-label={path}>
      <div className="token-swatch" style={{ background: variable }} />
      <div>{path}</div>
      <code className="muted">{value}</code>
    </li>
  ))
}

interface SamplesProps {
  group: Group
  /** The CSS property that the token is shown in. */
  property: keyof CSSProperties
  shape: 'bar' | 'box' | 'text'
}

export function Samples({ group, property, shape }: SamplesProps) {
  return useTokens(group).map(({ path, variable, value }) => (
    <li key={path} aria-label={path}>
      <div>
        <div>{path}</div>
        <code className="muted">{value}</code>
      </div>
      <div className={`token-${shape}`} style={{ [property]: variable }}>
        {shape === 'text' && 'Aa'}
      </div>
    </li>
  ))
}
