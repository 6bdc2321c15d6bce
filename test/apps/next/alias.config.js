export default {
  turbopack: { resolveAlias: { 'next-themes': 'themebind/next-themes' } },
  transpilePackages: ['next-themes', 'docs-theme', 'themebind'], // for the Pages Router only
}
