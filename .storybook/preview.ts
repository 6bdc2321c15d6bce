import type { Preview } from '@storybook/react-vite'
import { lazy } from 'react'
import { configure } from 'storybook/test'
import { themePreview } from 'themebind/storybook'
import { themes } from '../stories/theme/themes'
import '../stories/ui/base.css'

// The default of one second is too short for a worker or a sound to start on a busy machine.
configure({ asyncUtilTimeout: 30_000 })

const preview: Preview = {
  ...themePreview(themes),
  tags: ['autodocs'],
  // A play function leaves a focus ring on the last thing that it pressed. An open dialog keeps its focus.
  afterEach({ canvasElement }) {
    canvasElement.querySelector<HTMLElement>(':focus')?.blur()
  },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    docs: {
      // Loaded when it is opened, so that stories and their tests do without it.
      page: lazy(async () => ({ default: (await import('./docs-page')).DocsPage })),
      source: { type: 'code' },
    },
    options: {
      storySort: {
        includeNames: true,
        // Storybook opens on the first entry, and that should be the running app.
        order: [
          'Themes',
          ['App', ['*', 'Docs'], 'Tokens', 'Scopes', 'Theme studio', '*'],
          'State',
          ['Mount and unmount', 'Bank', 'Tracker', 'Player', 'Worker'],
        ],
      },
    },
  },
}

export default preview
