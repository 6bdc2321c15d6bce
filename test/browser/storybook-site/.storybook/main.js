export default {
  framework: { name: '@storybook/react-vite', options: { builder: { viteConfigPath: 'vite.config.ts' } } },
  stories: ['../*.stories.jsx', '../*.mdx'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, controls: false, actions: false, sidebarOnboardingChecklist: false },
  typescript: { reactDocgen: false },
}
