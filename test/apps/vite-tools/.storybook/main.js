export default {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.js'],
  core: { disableTelemetry: true },
}
