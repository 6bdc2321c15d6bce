import { Panel } from './panel.jsx'
import { themes } from './state.js'

export default { title: 'Inline', render: (_args, { name }) => <Panel name={name} /> }

export const First = {}
export const Second = {}
export const Pinned = { globals: { mode: 'light' }, tags: ['!autodocs'] }

/** It goes on, and picks once more, when the test calls `finishPlay`. */
export const Playing = {
  tags: ['!autodocs'],
  async play() {
    themes.apply({ mode: 'dark' })
    await new Promise(resolve => (window.finishPlay = resolve))
    themes.apply({ mode: 'dark' })
  },
}
