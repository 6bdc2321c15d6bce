import alias from './alias.config.js'

// Otherwise a build may go online to look for security advisories.
export default { ...alias, experimental: { agentUpgrade: false } }
