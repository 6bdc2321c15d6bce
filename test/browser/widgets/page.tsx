import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'

/** The host and the widgets have the same axes, attributes and variables. Only their storage differs. */
export function createThemes({ storageKey = 'theme', attribute, ...options } = {}) {
  const tokens = defineTokens({ bg: 'white', accent: 'green', link: '{accent}' }, [
    { when: { theme: 'dark' }, tokens: { bg: 'black' } },
  ])
  return new ThemeManager({
    axes: { theme: { values: ['light', 'dark'], storageKey, attribute, domValues: attribute && { light: '' } } },
    tokens: allowOverrides(tokens, { accent: 'color' }, { storageKey: `${storageKey}-overrides` }),
    disableTransitions: true,
    ...options,
  })
}

export function Content({ themes }) {
  const { resolved, tokens } = useTheme(themes)
  return (
    <>
      <style>{'output{background:var(--bg);transition:background-color 99s}hr{transition:opacity 999s}'}</style>
      <output>{`${resolved.theme} ${tokens.bg} ${tokens.link}`}</output>
      <ThemeScope as="p" value={{ theme: 'dark' }} />
      <hr />
    </>
  )
}

export function Page({ themes, config }) {
  return (
    <html suppressHydrationWarning>
      <body>
        <ThemeProvider manager={themes} overrides={{ all: { accent: '#111' } }} {...config.host}>
          <Content themes={themes} />
        </ThemeProvider>
      </body>
    </html>
  )
}
