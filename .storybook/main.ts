import { resolve } from 'node:path'
import type { StorybookConfig } from '@storybook/react-vite'
import { mergeConfig } from 'vite'

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-a11y', '@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // The theme supplies the background, and the stories are small apps with no args.
  features: { backgrounds: false, controls: false, actions: false, sidebarOnboardingChecklist: false },
  // Tests write tsconfig.json files, and Vite reloads the page whenever it sees one change.
  viteFinal: config =>
    mergeConfig(config, { server: { watch: { ignored: ['.scratch', 'test'].map(folder => resolve(folder)) } } }),
} satisfies StorybookConfig
