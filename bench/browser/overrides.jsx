import { flushSync } from 'react-dom'
import { defineTokens, ThemeManager } from 'themebind'
import { allowOverrides, palette } from 'themebind/overrides'
import { ThemeProvider } from 'themebind/react'
import { check, time } from '../measure.js'
import { mount, range } from './mount.js'

const { light, dark } = palette('#087f5b')
const paths = Object.keys(light)

/** A page of 1,500 components styled by shadcn's variables. Every step is followed by a read of a computed style. */
async function measure(createStep) {
  const tokens = defineTokens(light, [{ when: { theme: 'dark' }, tokens: dark }])
  const themes = new ThemeManager({ tokens: allowOverrides(tokens, { '*': 'color' }) })
  let renders = 0
  const count = () => renders++
  function Styled({ path }) {
    count()
    return <p style={{ color: themes.vars[path] }} />
  }
  await mount(
    <ThemeProvider manager={themes}>
      {range(1500).map(key => (
        <Styled key={key} path={paths[key % paths.length]} />
      ))}
      <output style={{ color: themes.vars.primary }} />
    </ThemeProvider>,
  )
  const step = createStep(themes)
  const style = getComputedStyle(document.querySelector('output'))
  let previous = style.color
  renders = 0
  const { nanoseconds, steps } = time(at => {
    flushSync(() => step(at))
    check('a new colour', style.color !== previous, true)
    previous = style.color
  })
  return { ns: nanoseconds, renders: renders / steps }
}

export default {
  /** Each step makes a palette from the picker's colour, and stores it. */
  themebind: () => measure(themes => at => themes.overrides.apply(palette(`hsl(${(at * 7) % 360} 70% 35%)`))),
  'a theme switch': () => measure(themes => at => themes.apply({ theme: at % 2 ? 'dark' : 'light' })),
}
