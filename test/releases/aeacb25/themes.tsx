// A themed app: on the server, in a component test and in Storybook.
import '../support/page.js'
import { deepStrictEqual as same, match } from 'node:assert'
import { act, render } from '@testing-library/react'
import type { ComponentProps, ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { defineTokens, ThemeManager, type Axes, type ThemePreference, type ThemeTokens } from 'themebind'
import * as dropIn from 'themebind/next-themes'
import { ThemeProvider, ThemeScope, useTheme, useThemeScopeProps, type ThemeProviderProps } from 'themebind/react'
import { htmlAttributes, readThemeCookies, scriptHash } from 'themebind/server'
import { themePreview } from 'themebind/storybook'
import { renderWithTheme, setSystemPreference, trackSubscriptions } from 'themebind/testing'
import { typed } from '../support/types.js'

const themes = new ThemeManager({
  axes: {
    mode: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' }, attribute: 'class' },
    brand: { values: ['green', 'ocean'], default: 'ocean' },
  },
  tokens: defineTokens({ ink: '#000', gap: 4 }, [{ when: { mode: 'dark' }, tokens: { ink: '#fff' } }]),
  disableTransitions: true,
})
typed(themes.getSnapshot().resolved.brand).is<'green' | 'ocean'>()
typed(themes.getSnapshot().preference.mode).is<'light' | 'dark' | 'system'>()
typed(themes.getSnapshot().tokens.gap).is<number>()
typed(themes.vars.ink).is<string>()

function choose<A extends Axes, K extends ThemeTokens | undefined>(
  manager: ThemeManager<A, K>,
  choice: Partial<ThemePreference<A>>,
) {
  manager.apply(choice)
  manager.apply(() => choice)
  manager.force(choice)()
}
function Shell<A extends Axes, K extends ThemeTokens | undefined>(props: ThemeProviderProps<A, K>) {
  return <ThemeProvider nonce="n" {...props} />
}
const Scope: typeof ThemeScope = props => <ThemeScope {...props} />
const Panel = (props: ComponentProps<typeof ThemeScope>) => <ThemeScope {...props} />
const Portal = ({ children }: { children: ReactNode }) => <aside {...useThemeScopeProps(themes)}>{children}</aside>
const Ink = () => useTheme(themes, theme => theme.tokens.ink)

const initial = readThemeCookies(themes, 'theme-mode=dark; other=1')
same(initial, { mode: 'dark' })
same(htmlAttributes(themes, initial, { forced: { brand: 'green' } }).className, 'dark')
match(await scriptHash(themes), /sha256-/)
match(
  renderToString(
    <Shell manager={themes} initial={initial}>
      <Ink />
    </Shell>,
  ),
  /#fff$/,
)

const tracker = trackSubscriptions()
const page = renderWithTheme(
  <main>
    <Ink />
    <Scope manager={themes} value={{ mode: 'light' }} as="section">
      <Panel value={{ brand: 'green' }}>
        <Portal>
          <Ink />
        </Portal>
      </Panel>
    </Scope>
  </main>,
  { manager: themes },
)
act(() => void setSystemPreference({ colorScheme: 'dark' }))
same(page.getByRole('main').textContent, '#fff#000')
act(() => choose(themes, { mode: 'light' }))
same([document.documentElement.className, localStorage.getItem('theme-mode')], ['light', 'light'])
page.unmount()
tracker.assertNone()

const Current = () => <b>{dropIn.useTheme().resolvedTheme}</b>
const old = render(
  <dropIn.ThemeProvider attribute="data-look" defaultTheme="dark">
    <Current />
  </dropIn.ThemeProvider>,
)
same([old.container.querySelector('b')?.textContent, document.documentElement.dataset.look], ['dark', 'dark'])
old.unmount()

const preview = { ...themePreview(themes), parameters: {} }
same([Object.keys(preview.globalTypes), preview.decorators.length > 0], [['mode', 'brand'], true])
