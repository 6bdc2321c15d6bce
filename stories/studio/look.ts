import { palette, type Palette } from 'themebind/overrides'

/** What a tenant or a user chooses. */
export interface Look {
  brand: string
  radius: number
  textSize: number
}

/** `palette` uses shadcn's names. An app with those passes its result on as it is; this one has names of its own. */
function toTokens(colors: Palette['light'], page: 'sidebar' | 'background') {
  return {
    'color.page': colors[page],
    'color.surface': colors.card,
    'color.inset': colors.muted,
    'color.line': colors.border,
    'color.outline': colors.input,
    'color.text': colors.foreground,
    'color.muted': colors['muted-foreground'],
    // An accent comes with its label. Alone, a yellow one would get the page's white text.
    'accent.solid': colors.primary,
    'accent.on': colors['primary-foreground'],
    'accent.hover': colors['accent-foreground'],
    'accent.soft': colors.accent,
  }
}

export function toOverrides({ brand, radius, textSize }: Look) {
  const { light, dark } = palette(brand)
  return {
    all: {
      'radius.control': radius,
      'radius.card': radius * 1.5,
      'text.sm': textSize - 1.5,
      'text.md': textSize,
      'text.lg': textSize + 2,
      'text.xl': textSize + 12,
    },
    light: toTokens(light, 'sidebar'),
    dark: toTokens(dark, 'background'),
  }
}
