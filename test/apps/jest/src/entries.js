import manifest from 'themebind/package.json'

export const browserEntries = Object.keys(manifest.exports)
  .filter(path => path !== './package.json' && path !== './import')
  .map(path => path.replace('.', 'themebind'))
