import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides } from 'themebind/overrides'
import { ThemeProvider, ThemeScope, useTheme } from 'themebind/react'

/** Each colour token's base value, which is blue, and the function that an app wraps it in. */
const COLORS = {
  plain: ['#0000ff', ''],
  rgb: ['0 0 255', 'rgb'],
  rgbCommas: ['0, 0, 255', 'rgb'],
  hsl: ['240 100% 50%', 'hsl'],
  hslCommas: ['240, 100%, 50%', 'hsl'],
  oklch: ['45.201% 0.31321 264.052', 'oklch'],
}
const ofColors = valueOf => Object.fromEntries(Object.entries(COLORS).map(([name, each]) => [name, valueOf(...each)]))

const pen = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('2d', {
  willReadFrequently: true,
})

function pixelOf(color) {
  pen.clearRect(0, 0, 1, 1)
  pen.fillStyle = color
  pen.fillRect(0, 0, 1, 1)
  return [...pen.getImageData(0, 0, 1, 1).data]
}

/** Runs in the page: gives each set of overrides to every way in, and returns what each made of it. */
export function playTyped(draws) {
  const base = { ...ofColors(value => value), soft: '{plain}80', size: '16px', font: 'serif' }
  const rules = { ...ofColors(() => 'color'), size: { min: 10, max: 30, unit: 'px' }, font: ['serif', 'Inter'] }
  const themes = new ThemeManager({ tokens: allowOverrides(defineTokens(base), rules) })
  const Probe = () => <output>{JSON.stringify(useTheme(themes).tokens)}</output>
  const root = createRoot(document.body.appendChild(document.createElement('div')))

  function variablesOf(element) {
    const style = getComputedStyle(element)
    return Object.fromEntries(Object.keys(base).map(name => [name, style.getPropertyValue(`--${name}`).trim()]))
  }
  function show(ofProvider?, ofScope?) {
    flushSync(() =>
      root.render(
        <ThemeProvider manager={themes} overrides={ofProvider}>
          <ThemeScope overrides={ofScope}>
            <Probe />
          </ThemeScope>
        </ThemeProvider>,
      ),
    )
    const probe = document.querySelector('output')
    return [JSON.parse(probe.textContent), variablesOf(probe)]
  }
  /** What the browser draws with the tokens. A void value comes out transparent. */
  function draw() {
    const probe = document.querySelector('output')
    const computed = (property, value) => ((probe.style[property] = value), getComputedStyle(probe)[property])
    const pixels = Object.entries(COLORS).map(([name, [, wrap]]) => [
      name,
      pixelOf(computed('backgroundColor', wrap ? `${wrap}(var(--${name}))` : `var(--${name})`)),
    ])
    const soft = computed('backgroundColor', 'var(--soft)')
      .match(/[\d.]+/g)
      .map(Number)
    return { pixels: Object.fromEntries(pixels), soft, size: computed('fontSize', 'var(--size)') }
  }
  /** What the first-paint script makes of the stored entry, on a root that has nothing yet. */
  function paint() {
    document.documentElement.removeAttribute('style')
    document.head.appendChild(Object.assign(document.createElement('script'), { text: themes.script })).remove()
    return variablesOf(document.documentElement)
  }

  return draws.map(overrides => {
    const { check, resolve, apply, reset, getSnapshot } = themes.overrides
    const checked = check(overrides)
    const ways = [resolve({}, checked.value), ...show(overrides), ...show(undefined, overrides)]
    flushSync(() => apply(overrides))
    ways.push(...show())
    const result = { checked, stored: getSnapshot(), resolved: resolve({}, overrides), drawn: draw() }
    ways.push(paint())
    flushSync(reset)
    return { ...result, ways }
  })
}
