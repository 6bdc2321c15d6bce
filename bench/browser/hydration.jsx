import * as original from 'next-themes'
import { useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { defineTokens, ThemeManager } from 'themebind'
import { ThemeProvider, useTheme } from 'themebind/react'
import { check } from '../measure.js'
import { range } from './mount.js'

const ROWS = 500
const groups = (count, size, valueOf) =>
  Object.fromEntries(
    range(count).map(group => [`g${group}`, Object.fromEntries(range(size).map(at => [`t${at}`, valueOf(group, at)]))]),
  )
const scale = (count, shade) =>
  groups(count, 10, (group, at) => `#${(0x100000 + shade * 9999 + group * 99 + at).toString(16)}`)

/** As GitHub's Primer has them: 1,400 tokens, 970 of them aliases, 4 themes that replace 130, and 3 sizes. */
const base = { scale: scale(42, 0), size: groups(1, 10, (_, at) => `${at}px`) }
base.role = groups(97, 10, (group, at) => `{scale.g${group % 42}.t${at}}`)
const rules = [
  ...['light-hc', 'dark', 'dark-hc'].map((theme, at) => ({ when: { theme }, tokens: { scale: scale(13, at + 1) } })),
  ...['coarse', 'fine'].map(size => ({ when: { size }, tokens: { size: groups(1, 3, (_, at) => `${at}em`) } })),
]
const axes = {
  theme: { values: ['light', 'light-hc', 'dark', 'dark-hc'] },
  size: { values: ['default', 'coarse', 'fine'] },
}
const createManager = () => new ThemeManager({ axes, tokens: defineTokens(base, rules) })

/** A list, and a toggle that reports once it shows the stored theme. */
function Page({ useShown, onShown }) {
  return (
    <main>
      <Toggle useShown={useShown} onShown={onShown} />
      {range(ROWS).map(row => (
        <p key={row}>
          <a href={`#${row}`}>Row</a> <b>{row}</b>
        </p>
      ))}
    </main>
  )
}

function Toggle({ useShown, onShown }) {
  const shown = useShown()
  useEffect(() => {
    if (shown === 'dark') onShown()
  }, [shown, onShown])
  return <button suppressHydrationWarning>{shown}</button>
}

const apps = {
  themebind(onShown) {
    const themes = createManager()
    const useShown = () => useTheme(themes).resolved.theme
    return (
      <ThemeProvider manager={themes}>
        <Page useShown={useShown} onShown={onShown} />
      </ThemeProvider>
    )
  },
  'next-themes': onShown => (
    <original.ThemeProvider themes={axes.theme.values} enableSystem={false}>
      <Page useShown={() => original.useTheme().theme} onShown={onShown} />
    </original.ThemeProvider>
  ),
}

/** What the server sends. It is rendered in another browser context, so that the timed one starts cold. */
export function serverHtml(side) {
  const stylesheet = side === 'themebind' ? '' : `<style>${createManager().css}</style>`
  const seed = `<script>localStorage.setItem('theme', 'dark')</script>`
  return `${seed}${stylesheet}<div id="app">${renderToString(apps[side]())}</div>`
}

/** The time from before the theme is defined until the page is hydrated and its toggle is right. */
async function measure(createApp) {
  const [stylesheet] = document.styleSheets
  await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve, 200)))
  const start = performance.now()
  await new Promise((resolve, reject) =>
    hydrateRoot(document.getElementById('app'), createApp(resolve), { onRecoverableError: reject }),
  )
  const ns = (performance.now() - start) * 1e6
  check('the theme', document.documentElement.dataset.theme, 'dark')
  check('the stylesheet', document.styleSheets[0], stylesheet)
  return { ns }
}

export default Object.fromEntries(Object.entries(apps).map(([side, createApp]) => [side, () => measure(createApp)]))
