import type { Preview } from '@storybook/react-vite'
import { lazy } from 'react'
import { configure } from 'storybook/test'
import { themes as docsThemes } from 'storybook/theming'
import { themePreview } from 'themebind/storybook'
import { themes } from '../stories/theme/themes'
import { standInStorage } from './stand-in-storage'
import '../stories/ui/base.css'

// The default of one second is too short for a worker or a sound to start on a busy machine.
configure({ asyncUtilTimeout: 30_000 })

const preview: Preview = {
  ...themePreview(themes),
  tags: ['autodocs'],
  loaders: [standInStorage],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    docs: {
      // Loaded when it is opened, so that stories and their tests do without it.
      page: lazy(async () => ({ default: (await import('./docs-page')).DocsPage })),
      // As the sidebar does, the page round the stories follows the system.
      theme: docsThemes.normal,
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
