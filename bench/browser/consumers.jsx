import * as original from 'next-themes'
import { flushSync } from 'react-dom'
import { defineTokens, ThemeManager } from 'themebind'
import * as dropIn from 'themebind/next-themes'
import { ThemeProvider, useTheme } from 'themebind/react'
import { check } from '../measure.js'
import { mount, range } from './mount.js'

const COMPONENTS = 5000
const SWITCHES = 200
const modeAt = step => (step % 2 ? 'dark' : 'light')
let renders = 0
const count = () => renders++

/** Each switch gets a task of its own, as next-themes leaves work for the next one. Only the switch is timed. */
async function measure(apply) {
  async function sample(switches) {
    let elapsed = 0
    for (let step = 1; step <= switches; step++) {
      const start = performance.now()
      flushSync(() => apply(modeAt(step)))
      elapsed += performance.now() - start
      check('the theme', document.documentElement.dataset.theme, modeAt(step))
      await new Promise(resolve => setTimeout(resolve))
    }
    return (elapsed * 1e6) / switches
  }
  await sample(50)
  renders = 0
  return { ns: await sample(SWITCHES), renders: renders / SWITCHES }
}

/** With this API, the only way to a setter is the hook. */
async function withNextThemes(library) {
  const setters = new Map()
  function Button() {
    count()
    const { setTheme } = library.useTheme()
    setters.set('latest', setTheme)
    return <button onClick={() => setTheme('dark')} />
  }
  await mount(
    <library.ThemeProvider>
      {range(COMPONENTS).map(key => (
        <Button key={key} />
      ))}
    </library.ThemeProvider>,
  )
  return measure(mode => setters.get('latest')(mode))
}

export default {
  async themebind() {
    const themes = new ThemeManager({
      axes: { theme: { values: ['light', 'dark'] }, brand: { values: ['green', 'ocean'] } },
      tokens: defineTokens({ ink: '#000' }, [{ when: { theme: 'dark' }, tokens: { ink: '#fff' } }]),
    })
    const kinds = [
      function Styled() {
        count()
        return <p style={{ color: themes.vars.ink }} />
      },
      function Button() {
        count()
        return <button onClick={() => themes.apply({ theme: 'dark' })} />
      },
      function Brand() {
        count()
        return <p>{useTheme(themes, theme => theme.resolved.brand)}</p>
      },
    ]
    const children = range(COMPONENTS).map(key => {
      const Kind = kinds[key % kinds.length]
      return <Kind key={key} />
    })
    await mount(<ThemeProvider manager={themes}>{children}</ThemeProvider>)
    return measure(theme => themes.apply({ theme }))
  },
  'next-themes': () => withNextThemes(original),
  'themebind/next-themes': () => withNextThemes(dropIn),
}
