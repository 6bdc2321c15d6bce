// Writes docs/reference from the TSDoc. With --check it writes nothing there, and fails if that would change it.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Application, OptionDefaults } from 'typedoc'
import { entries } from '../entries.js'
import { arrange } from './arrange.js'
import { formatPages } from './format.js'
import { Router, Theme } from './theme.js'

const PUBLISHED = 'docs/reference'
const checking = process.argv.includes('--check')
const out = checking ? '.scratch/reference' : PUBLISHED

const app = await Application.bootstrapWithPlugins({
  name: 'Reference',
  entryPoints: entries.map(({ path }) => `src/${path}.ts`),
  tsconfig: 'scripts/reference/tsconfig.json',
  plugin: ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'].map(name =>
    fileURLToPath(import.meta.resolve(name)),
  ),
  out,
  readme: 'none',
  logLevel: 'Warn',
  skipErrorChecking: true, // That is for `npm run typecheck`, with the project's own TypeScript.
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  excludeProtected: true,
  placeInternalsInOwningModule: true,
  sortEntryPoints: false,
  sort: ['source-order'],
  blockTags: [...OptionDefaults.blockTags, '@ts-ignore'],
  excludeTags: ['@ts-ignore'],
  router: 'entries',
  theme: 'compact',
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
})
app.renderer.defineRouter('entries', Router)
app.renderer.defineTheme('compact', Theme)
arrange(app)

const project = await app.convert()
if (!project) process.exit(1)
await app.generateOutputs(project)
await formatPages(out)

if (
  checking &&
  spawnSync('git', ['--no-pager', 'diff', '--no-index', '--stat', PUBLISHED, out], { stdio: 'inherit' }).status !== 0
) {
  app.logger.error(`${PUBLISHED} is out of date. Run \`npm run reference\`, and commit what it writes.`)
}
if (app.logger.hasErrors()) process.exitCode = 1
