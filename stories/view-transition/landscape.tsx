import { themes } from '../theme/themes'

const { accent, palette } = themes.vars

const stars = Array.from({ length: 36 }, (_, at) => ({ cx: (at * at * 53 + 31) % 900, cy: 14 + ((at * 67) % 190) }))

/** Styled by variables alone, so no switch renders it. */
export function Landscape() {
  const hill = (share: number) => `color-mix(in srgb, ${palette[600]} ${share}%, ${accent.soft})`
  return (
    <svg viewBox="0 0 900 380" role="img" aria-label="Hills under the sun by day, and under the moon by night">
      <rect width={900} height={380} fill={accent.soft} />
      <circle cx={640} cy={120} r={48} fill="light-dark(#ffc94d, #f4f1e4)" />
      <circle cx={662} cy={104} r={42} fill={`light-dark(transparent, ${accent.soft})`} />
      {stars.map((star, at) => (
        <circle key={at} {...star} r={at % 3 ? 1 : 1.8} fill="light-dark(transparent, #f4f1e4)" />
      ))}
      <path d="M0 240Q130 130 280 215T560 220 900 180V380H0z" fill={hill(25)} />
      <path d="M0 270Q160 320 340 255T680 265 900 240V380H0z" fill={hill(55)} />
      <path d="M0 330Q180 270 400 325T900 300V380H0z" fill={hill(90)} />
    </svg>
  )
}
