import { defineTokens, ThemeManager } from 'themebind'
import { check, time } from '../measure.js'
import { range } from './mount.js'

const THEMES = range(36)
const TOKENS = range(45)
const root = document.documentElement
const color = (token, theme, dark) => `rgb(${token}, ${theme}, ${dark})`
const palette = (theme, dark) => Object.fromEntries(TOKENS.map(token => [`c${token}`, color(token, theme, dark)]))
const declarations = (theme, dark) => TOKENS.map(token => `--c${token}:${color(token, theme, dark)}`).join(';')

/** Each theme has a card, with an element for each token. The mode is switched on the root. */
function measure(css, apply) {
  const rules = TOKENS.map(token => `.c${token}{color:var(--c${token})}`)
  document.head.appendChild(document.createElement('style')).textContent = css + rules.join('')
  const card = TOKENS.map(token => `<p class="c${token}"></p>`).join('')
  document.body.innerHTML = THEMES.map(theme => `<div data-theme="t${theme}">${card}</div>`).join('')
  const style = getComputedStyle(document.body.lastChild.lastChild)
  const { nanoseconds } = time(step => {
    apply(step % 2 ? 'dark' : 'light')
    check('the colour', style.color, color(TOKENS.at(-1), THEMES.at(-1), step % 2))
  })
  return { ns: nanoseconds, 'bytes of CSS': css.length }
}

export default {
  themebind() {
    const themes = new ThemeManager({
      axes: { mode: { values: ['light', 'dark'] }, theme: { values: THEMES.map(theme => `t${theme}`) } },
      tokens: defineTokens(
        palette(0, 0),
        THEMES.flatMap(theme => [
          { when: { theme: `t${theme}` }, tokens: palette(theme, 0) },
          { when: { theme: `t${theme}`, mode: 'dark' }, tokens: palette(theme, 1) },
        ]),
      ),
    })
    themes.attach()
    return measure(themes.css, mode => themes.apply({ mode }))
  },
  'hand-written CSS'() {
    const blocks = THEMES.map(theme => {
      const own = `[data-theme=t${theme}]`
      return `${own}{${declarations(theme, 0)}}[data-mode=dark]${own},[data-mode=dark] ${own}{${declarations(theme, 1)}}`
    })
    root.dataset.theme = 't0'
    return measure(`:root{color-scheme:light}[data-mode=dark]{color-scheme:dark}${blocks.join('')}`, mode => {
      root.dataset.mode = mode
      localStorage.setItem('theme-mode', mode)
    })
  },
}
