import type { StorybookConfig } from '@storybook/react-vite'

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // The colours behind a story come from the theme, so the backgrounds control would only fight it.
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
} satisfies StorybookConfig
