import type { Preview } from '@storybook/react-vite'
import { configure } from 'storybook/test'
import { themePreview } from 'themebind/storybook'
import { themes } from '../stories/theme/themes'
import '../stories/ui/base.css'

// The default of one second is too short for a worker or a sound to start on a busy machine.
configure({ asyncUtilTimeout: 30_000 })

const preview: Preview = {
  ...themePreview(themes),
  // A play function leaves a focus ring on the last thing that it pressed. An open dialog keeps its focus.
  afterEach({ canvasElement }) {
    canvasElement.querySelector<HTMLElement>(':focus')?.blur()
  },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Themes',
          ['App', 'Tokens', 'Scopes', '*'],
          'State',
          ['Mount and unmount', 'Bank', 'Tracker', 'Player', 'Worker'],
        ],
      },
    },
  },
}

export default preview
