import type { Plugin, ResolvedConfig } from 'vite'
import { modulesOfBuild, modulesOfServer, type AppModules } from './app-modules.js'
import { addToHead } from './head.js'
import { loadManagers } from './managers.js'
import { checkOptions, type ThemebindOptions } from './options.js'
import { dropInTags, managerTags } from './tags.js'

/** The tags as they were last worked out. */
interface Reading {
  tags: Promise<string[]>
  /** The files that they came from. */
  files: Set<string>
  failed?: boolean
  stale?: boolean
}

const HTML = /\.html$/

/** Vitest and Storybook load the app's config for pages of their own, where a test or the toolbar sets the theme. */
const isToolPlugin = ({ name }: Plugin) => /^(vitest(:|$)|storybook:code-generator-plugin$)/.test(name)

/**
 * The Vite plugin that puts the first-paint script and the stylesheet in the `<head>` of every HTML entry.
 *
 * @remarks
 * - The tags follow `<meta charset>` and carry Vite's `html.cspNonce`. The stylesheet comes before the app's CSS, so
 *   the app's rules win ties, and a manager's `layer` is the first of the page's layers.
 * - A provider that mounts in the browser then leaves out its own stylesheet, unless it is in a shadow root. Its
 *   `forced`, `initial` and `overrides` hold from when it mounts, since the script knows nothing of them.
 * - It adds `themebind` to `resolve.dedupe`, so the app and its packages share one copy. Under Vitest and Storybook,
 *   and in a build for a server, that is all it does.
 *   TypeScript still sees both installs, and then adds `undefined` to the `data` of the other's remote view model.
 * - A client build with no HTML entry, such as a framework's or a library's, gets one warning and no tags.
 * - It uses the app's own Vite, which must be 6.1 or later. The result is typed by its shape, so it fits any of them.
 */
export function themebind(options: ThemebindOptions): { name: string } {
  checkOptions(options)
  let config: ResolvedConfig
  let isInTool = false
  let hasWarned = false
  let last: Reading | undefined

  function read(app: AppModules, watch?: (file: string) => void): Reading {
    if (last && !last.stale && !last.failed) return last
    const files = new Set<string>()
    function onFile(file: string) {
      files.add(file)
      watch?.(file)
    }
    const tags = options.nextThemes
      ? Promise.resolve(dropInTags(options.nextThemes))
      : loadManagers(options.manager, config, app, onFile).then(managerTags)
    const reading: Reading = { tags, files }
    tags.catch(() => (reading.failed = true))
    return (last = reading)
  }

  const plugin: Plugin = {
    name: 'themebind',

    config: () => ({ resolve: { dedupe: ['themebind'] } }),

    configResolved(resolved) {
      config = resolved
      isInTool = config.plugins.some(isToolPlugin)
      last = undefined
    },

    // A build writes its pages when it can no longer load modules, so the file runs as the first page is read.
    transform: {
      filter: { id: HTML },
      order: 'pre',
      async handler(_, id) {
        if (isInTool || !HTML.test(id) || config.command !== 'build') return
        const { tags, files } = read(modulesOfBuild(this))
        await tags.finally(() => files.forEach(file => this.addWatchFile(file)))
      },
    },

    // Coming last keeps Vite from processing the tags, but for adding its nonce.
    transformIndexHtml: {
      order: 'post',
      async handler(html, { server }) {
        if (isInTool) return
        const reading = server ? read(modulesOfServer(server), file => server.watcher.add(file)) : last
        return reading && addToHead(html, await reading.tags)
      },
    },

    buildEnd(error) {
      const isClientBuild = config.command === 'build' && this.environment.config.consumer === 'client'
      if (error || last || hasWarned || isInTool || !isClientBuild) return
      hasWarned = true
      config.logger.warn(
        'themebind: this build has no HTML entry to put the first-paint script in. Where a server renders the page, the ThemeProvider belongs in <head>, and writes the script itself.',
      )
    },

    // Any file may count, through a glob or a virtual module, so the next page that is asked for reads again.
    watchChange() {
      if (last) last.stale = true
    },

    hotUpdate({ type, file }) {
      // A new file may be the one that was missing.
      const counts = last?.files.has(file) || (last?.failed && type === 'create')
      if (!counts || this.environment.name !== 'client') return
      this.environment.logger.info(`page reload ${file}`, { timestamp: true })
      this.environment.hot.send({ type: 'full-reload', path: '*' })
      return []
    },
  }
  return plugin
}
