// Otherwise a build may go online to look for security advisories.
export default { experimental: { agentUpgrade: false } }
