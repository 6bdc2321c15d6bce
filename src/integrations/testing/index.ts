export { isolateTests } from './isolate-tests.js'
export { renderWithTheme, type RenderWithThemeOptions } from './render-with-theme.js'
export { failOnLeakedSubscriptions, trackSubscriptions, type SubscriptionTracker } from './subscriptions.js'
export { resetSystemPreference, setSystemPreference, type SystemPreference } from './system-preference.js'
