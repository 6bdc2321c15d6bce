// The flag that this release added.
import { deepStrictEqual as same } from 'node:assert'
import { existsSync } from 'node:fs'
import { project } from '../support/command.js'

const names = Array.from({ length: 30 }, (_, at) => `absent-${at}-token`)
const { pathOf, themebind } = project({
  'app.css': `:root { --background: #fff; --foreground: #000; ${names.map((name, at) => `--v${at}: var(--${name});`).join(' ')} }`,
})

for (const line of ['import app.css --out theme.ts --verbose', 'check app.css --verbose']) {
  const { status, stderr } = themebind(line)
  same([status, names.filter(name => !stderr.includes(name))], [0, []])
}
same(existsSync(pathOf('theme.ts')), true)
