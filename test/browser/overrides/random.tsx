import { createPortal, flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme, useThemeScopeProps } from 'themebind/react'

/** Opens those of the wanted tokens that CSS can follow. */
function openSome(tokens, wanted, options, keep) {
  const open = paths => allowOverrides(tokens, Object.fromEntries(paths.map(path => [path, options])), { keep })
  const possible = wanted.filter(path => {
    try {
      return open([path])
    } catch (error) {
      if (!/cannot be open/.test(error.message)) throw error
    }
  })
  return open(possible)
}

/** Runs in the page: renders a scenario, and gives each probe's snapshot with what CSS says there. */
export function playOverrides({ axes, base, rules, layer, root, chains }, { open, options, keep, page, scopes }) {
  const tokens = openSome(defineTokens(base, rules), open, options, keep)
  const themes = new ThemeManager({ axes, tokens, layer, storage: 'none' })

  function Probe({ levels }) {
    const text = JSON.stringify({ snapshot: useTheme(themes), levels })
    const portal = <output {...useThemeScopeProps(themes)}>{text}</output>
    return [<output key="here">{text}</output>, createPortal(portal, document.body, 'portal')]
  }
  let drawn = 0
  function nest([value, ...inner], above) {
    if (!value) return null
    const { overrides, alone } = scopes[drawn++ % scopes.length]
    const levels = [...above, overrides]
    return (
      <ThemeScope value={alone ? undefined : value} overrides={overrides}>
        <Probe levels={levels} />
        {nest(inner, levels)}
      </ThemeScope>
    )
  }

  const [outer, inner, user, force] = page
  themes.overrides.apply(user)
  const endForce = themes.overrides.force(force)
  const app = createRoot(document.body.appendChild(document.createElement('div')))
  flushSync(() =>
    app.render(
      <ThemeProvider manager={themes} initial={root} overrides={outer}>
        <Probe levels={page} />
        <ThemeProvider manager={themes} overrides={inner} />
        {chains.map((chain, at) => (
          <div key={at}>{nest(chain, page)}</div>
        ))}
      </ThemeProvider>,
    ),
  )
  const probes = [...document.querySelectorAll('output')].map(probe => {
    const style = getComputedStyle(probe)
    const computed = Object.fromEntries(Object.keys(base).map(name => [name, style.getPropertyValue(`--${name}`)]))
    return { ...JSON.parse(probe.textContent), computed }
  })
  endForce()
  app.unmount()
  for (const name of document.documentElement.getAttributeNames()) document.documentElement.removeAttribute(name)
  return { probes, open: tokens.open }
}
