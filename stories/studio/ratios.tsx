import { contrast } from 'themebind/overrides'
import { useStore, useTheme } from 'themebind/react'
import { themes, type Tokens } from '../theme/themes'
import { Badge } from '../ui'
import { useStudio } from './model'

const pairsIn = ({ color, accent }: Tokens) => [
  { name: 'Text', text: color.text, background: color.page, least: 4.5 },
  { name: 'Muted text', text: color.muted, background: color.inset, least: 4.5 },
  { name: 'Current page', text: accent.solid, background: accent.soft, least: 4.5 },
  { name: 'Button label', text: accent.on, background: accent.solid, least: 4.5 },
  { name: 'Field outline', text: color.outline, background: color.surface, least: 3 },
]

/** The contrast of the colours as they are in this scope. Without a brand they are the page's, and say nothing of the draft. */
export function Ratios() {
  const tokens = useTheme(themes, theme => theme.tokens)
  const isRefused = useStore(useStudio().refusal, Boolean)
  return (
    <dl className="studio-ratios">
      {pairsIn(tokens).map(({ name, text, background, least }) => {
        const ratio = contrast(text, background) ?? 1
        return (
          <div key={name}>
            <dt className="muted small">{name}</dt>
            <dd>
              {isRefused ? (
                <Badge>No brand</Badge>
              ) : (
                <Badge tone={ratio >= least ? 'success' : 'danger'}>
                  {/* Rounding up could show a pass that is none. */}
                  {(Math.floor(ratio * 10) / 10).toFixed(1)} {ratio >= least ? '≥' : '<'} {least}
                </Badge>
              )}
            </dd>
          </div>
        )
      })}
    </dl>
  )
}
