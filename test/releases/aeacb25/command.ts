// A build script that uses each flag of the command, and the module that it writes.
import { deepStrictEqual as same, match } from 'node:assert'
import { readFileSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { ThemeManager } from 'themebind'
import { auditContrast, importTheme } from 'themebind/import'
import { project } from '../support/command.js'

const { pathOf, themebind } = project({
  'app.css': `:root { --background: #ffffff; --foreground: #000000; --hint: #888888 }
    .dark { --background: #000000; --foreground: #ffffff }`,
})

for (const line of ['help', '--help', '-h', 'check --help']) match(themebind(line).stdout, /themebind import/)
same(
  ['nonsense', 'import app.css', 'check absent.css'].map(line => themebind(line).status),
  [2, 2, 2],
)

same(themebind('import app.css --out theme.ts --css theme.css').status, 0)
same(themebind('import app.css --css=alone.css').status, 0)
match(readFileSync(pathOf('theme.css'), 'utf8'), /--foreground: ?#ffffff/)
writeFileSync(pathOf('theme.js'), readFileSync(pathOf('theme.ts'), 'utf8').replaceAll(' as const', ''))
const { axes, tokens } = await import(pathToFileURL(pathOf('theme.js')).href)
same(axes.theme.values, ['light', 'dark'])
same(new ThemeManager({ axes, tokens }).getServerSnapshot().tokens.foreground, '#000000')

same(themebind('check app.css').status, 0)
same(themebind('check app.css --pair foreground:background --pair hint:background').status, 1)
same(themebind('check app.css --pair hint:background --min 3').status, 0)
const pair = { text: 'foreground', background: 'background' }
const results = auditContrast(await importTheme(pathOf('app.css')), [pair])
same(
  results.map(({ status, ratio }) => [status, ratio]),
  [
    ['pass', 21],
    ['pass', 21],
  ],
)
same(
  JSON.parse(themebind('check app.css --pair foreground:background --json').stdout),
  JSON.parse(JSON.stringify(results)),
)
