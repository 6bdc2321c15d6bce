import type { StorybookConfig } from '@storybook/react-vite'

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // The theme supplies the background, and the stories are small apps with no args.
  features: { backgrounds: false, controls: false, actions: false, sidebarOnboardingChecklist: false },
} satisfies StorybookConfig
