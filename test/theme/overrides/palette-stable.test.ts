import { palette } from 'themebind/overrides'
import { expect, test } from 'vitest'

// Apps keep a tenant's brand and not its palette, so another result would repaint their pages. Change these on purpose only.
const BRANDS = '#635bff #ffd400 #ff7f50 #0a2540 #ff0000 #00ff00 #00ffff #ff00ff #fde2e4 #1b4d3e #808080 #000000'

test('a brand keeps its colours from one release to the next', async () => {
  const lines = BRANDS.split(' ').flatMap(brand =>
    [false, true].flatMap(keepBrand =>
      Object.entries(palette(brand, { keepBrand })).map(([scheme, colors]) => {
        const distinct = [...new Set(Object.values(colors))]
        return `${brand} ${keepBrand ? 'kept' : 'fitted'} ${scheme}: ${distinct.join(' ')}\n`
      }),
    ),
  )
  await expect(lines.join('')).toMatchFileSnapshot('palettes.txt')
})
