import { ThemeManager, type Axes, type ThemeTokens } from 'themebind'
import harbourContrast from './generated/harbour.contrast.json'
import * as harbour from './generated/harbour'
import ledgerContrast from './generated/ledger.contrast.json'
import * as ledger from './generated/ledger'
import orchardContrast from './generated/orchard.contrast.json'
import * as orchard from './generated/orchard'

// #region lesson
const manage = ({ axes, tokens }: { axes: Axes; tokens: ThemeTokens }) =>
  new ThemeManager({ axes, tokens, storage: 'none' })
// #endregion

// The modules come from `themebind import`, and the ratios from `themebind check --json`, run on ./sources.
export const samples = [
  {
    file: 'harbour.css',
    form: 'shadcn/ui',
    manager: manage(harbour),
    radius: harbour.tokens.vars.radius,
    contrast: harbourContrast,
  },
  {
    file: 'orchard.css',
    form: 'daisyUI',
    manager: manage(orchard),
    radius: orchard.tokens.vars['radius-box'],
    contrast: orchardContrast,
  },
  {
    file: 'ledger.json',
    form: 'Tokens Studio',
    manager: manage(ledger),
    radius: ledger.tokens.vars.corner,
    contrast: ledgerContrast,
  },
]

export type Sample = (typeof samples)[number]
export type Pair = Sample['contrast'][number]

/** The page's pair, the button's and the note's, in one theme. */
export const pairsIn = ({ contrast }: Sample, theme: string): Pair[] =>
  contrast.filter(pair => pair.theme.theme === theme)
