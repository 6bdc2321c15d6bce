import { defineTokens, ThemeManager } from 'themebind'
import { check, time } from '../measure.js'
import { range } from './mount.js'

const TOKENS = 1500
const root = document.documentElement
const color = (at, blue) => `rgb(${at % 256}, ${at >> 8}, ${blue})`
const palette = blue => Object.fromEntries(range(TOKENS).map(at => [`c${at}`, color(at, blue)]))
const declarations = blue =>
  range(TOKENS)
    .map(at => `--c${at}:${color(at, blue)}`)
    .join(';')

/** Each token colours one element, and every switch is followed by a read of a computed style. */
function measure(css, apply) {
  const rules = range(TOKENS).map(at => `.c${at}{color:var(--c${at})}`)
  document.head.appendChild(document.createElement('style')).textContent = css + rules.join('')
  document.body.innerHTML = range(TOKENS)
    .map(at => `<p class="c${at}"></p>`)
    .join('')
  const style = getComputedStyle(document.body.lastChild)
  const { nanoseconds } = time(step => {
    apply(step % 2 ? 'dark' : 'light')
    check('the colour', style.color, color(TOKENS - 1, step % 2))
  })
  return { ns: nanoseconds }
}

function withManager(rules) {
  const axes = { mode: { values: ['light', 'dark'] }, brand: { values: ['green', 'ocean'] } }
  const themes = new ThemeManager({ axes, tokens: defineTokens(palette(0), rules) })
  themes.attach()
  return measure(themes.css, mode => themes.apply({ mode }))
}

const byHand = more =>
  measure(
    `:root{color-scheme:light;${declarations(0)}}[data-mode=dark]{color-scheme:dark;${declarations(1)}}${more}`,
    mode => {
      root.dataset.mode = mode
      localStorage.setItem('theme-mode', mode)
    },
  )

const dark = { when: { mode: 'dark' }, tokens: palette(1) }

export default {
  themebind: () => withManager([dark]),
  'hand-written CSS': () => byHand(''),
  'themebind, every token on two axes': () =>
    withManager([dark, { when: { mode: 'dark', brand: 'ocean' }, tokens: palette(2) }]),
  'hand-written CSS, every token on two axes': () => byHand(`[data-mode=dark][data-brand=ocean]{${declarations(2)}}`),
}
