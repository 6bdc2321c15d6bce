const cached = !!process.env.CACHE_COMPONENTS

export default {
  ...(cached && { cacheComponents: true, distDir: '.next-cached' }),
  // Otherwise a build may go online to look for security advisories.
  experimental: { agentUpgrade: false },
}
