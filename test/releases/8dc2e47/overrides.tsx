// A tenant's brand and a user's own choices, over a subclassed manager.
import '../support/page.js'
import { deepStrictEqual as same } from 'node:assert'
import { act, render } from '@testing-library/react'
import { defineTokens, ThemeManager, webStorage } from 'themebind'
import { allowOverrides, contrast, palette, type Overrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'
import { typed } from '../support/types.js'

const axes = { theme: { values: ['light', 'dark'], renamed: { night: 'dark' } } } as const
const tokens = allowOverrides(defineTokens({ primary: '#000000', ring: '{primary}', size: '16px' }), {
  primary: 'color',
  size: { min: 12, max: 24, unit: 'px' },
})

class TenantThemes extends ThemeManager<typeof axes, typeof tokens> {
  enlarge() {
    this.overrides.apply({ all: { size: 20 } })
  }
}
const written: string[] = []
const storage = { ...webStorage('local'), set: (key: string) => void written.push(key) }
const themes = new TenantThemes({ axes, tokens, storage, layer: 'themebind' })
typed(new ThemeManager({ tokens: defineTokens({ gap: 1 }) }).overrides).is<undefined>()
typed(contrast('#000', '#fff')).is<number | undefined>()
same(new ThemeManager().overrides, undefined)

const tenant: Overrides = { all: { primary: '#112233' } }
const Label = () => <i>{useTheme(themes, ({ tokens }) => `${tokens.ring} ${tokens.size}`)}</i>
const page = render(
  <ThemeProvider manager={themes} overrides={tenant} initial={{ theme: 'dark' }}>
    <Label />
    <ThemeScope overrides={{ dark: { primary: '#445566' } }} value={{ theme: 'dark' }}>
      <Label />
    </ThemeScope>
  </ThemeProvider>,
)
act(() => themes.enlarge())
same(
  Array.from(page.container.querySelectorAll('i'), label => label.textContent),
  ['#112233 20px', '#445566 20px'],
)
same([written, { ...themes }.overrides.getSnapshot().all], [['themebind-overrides'], { size: 20 }])
same(typeof palette('#635bff').dark?.primary, 'string')
page.unmount()
