export default {
  cacheComponents: true,
  // Otherwise a build may go online to look for security advisories.
  experimental: { agentUpgrade: false },
}
