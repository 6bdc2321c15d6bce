import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { hover } from '../support/hover.js'
import { compile } from '../support/tsc.js'

const axis = options => `new ThemeManager({ axes: { mode: { values: ['light', 'dark'], ${options} } } })`
const VALUES = '"dark" | "light"'
const PREFERENCES = `Type '"drak"' is not assignable to type '"dark" | "light" | "system" | undefined'.`
const ONE_OF = `is not assignable to type '"drak" & OneOf<${VALUES}>'.`

/** Each slip, with ^ where its underline starts, and what the first line of its error says. */
const slips = [
  [axis(`^default: 'drak'`), ONE_OF],
  [axis(`^default: 'system'`), `OneOf<${VALUES}>`],
  [axis(`system: { print: 'dark' }, ^default: 'drak'`), `OneOf<${VALUES} | "system">`],
  [axis(`system: { ^print: 'drak' }`), ONE_OF],
  [axis(`renamed: { ^night: 'drak' }`), ONE_OF],
  [axis(`domValues: { ^drak: 'night' }`), `KeyAmong<${VALUES}>`],
  [axis(`colorSchemes: { ^drak: 'dark' }`), `KeyAmong<${VALUES}>`],
  [axis(`^atribute: 'class'`), 'KeyAmong<"attribute" | '],
  [`themes.apply({ ^mode: 'drak' })`, PREFERENCES],
  [`new ThemeManager().apply({ ^theme: 'drak' })`, PREFERENCES],
  [`themes.apply({ ^mood: 'dark' })`, `'mood' does not exist in type 'ThemeChange<{ readonly mode:`],
  [`themes.apply(^() => ({ mode: 'drak' }))`, `mode: [${VALUES}, "system"]`],
  [`themes.force({ ^brand: 'system' })`, `is not assignable to type '"green" | "ocean" | undefined'.`],
  [`htmlAttributes(themes, { ^mode: 'drak' })`, PREFERENCES],
  [`void <ThemeProvider manager={themes} forced={{ ^mode: 'drak' }} />`, PREFERENCES],
  [`void <ThemeScope manager={themes} value={{ ^mode: 'drak' }} />`, `to type '${VALUES} | undefined'.`],
  [`void <ThemeScope manager={themes} value={{ ^mode: 'system' }} overrides={null} />`, `'${VALUES} | undefined'.`],
  [
    `void <ThemeScope manager={themes} value={{ ^mood: 'dark' }} />`,
    `'mood' does not exist in type '{ readonly mode?:`,
  ],
]

const start = `import { ThemeManager } from 'themebind'
import { ThemeProvider, ThemeScope } from 'themebind/react'
import { htmlAttributes } from 'themebind/server'
const themes = new ThemeManager({
  axes: {
    mode: { values: ['light', 'dark'], system: { '(prefers-color-scheme: dark)': 'dark' }, attribute: 'class' },
    brand: { values: ['green', 'ocean'], default: 'ocean' },
  },
})`.split('\n')

const folder = resolve('.scratch/theme-slips')
mkdirSync(folder, { recursive: true })
writeFileSync(`${folder}/slips.tsx`, [...start, ...slips.map(([code]) => code.replace('^', ''))].join('\n'))
const project = { extends: resolve('tsconfig.json'), include: [], files: ['slips.tsx'] }
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(project))
const errors = compile(folder).split('\n')

test.each(slips.map(([code, cause], at) => [code, cause, start.length + at + 1]))(
  '%s has one error, at the slip, which starts with the choices or the cause',
  (code, cause, line) => {
    const found = errors.filter(error => error.includes(`slips.tsx(${line},`))
    expect(found).toEqual([expect.stringContaining(`(${line},${code.indexOf('^') + 1})`)])
    expect(found[0]).toContain(cause)
    expect(found[0].length).toBeLessThan(320)
  },
)

test('hovering `apply` shows the choices of two axes in a few lines', async () => {
  const lines = (await hover(`${folder}/slips.tsx`, 'themes.apply')).split('\n')
  expect(lines.slice(1, 3).map(line => line.trim())).toEqual([
    `readonly mode: [${VALUES}, "system"];`,
    'readonly brand: ["green" | "ocean", never];',
  ])
  expect(lines.length).toBeLessThanOrEqual(6)
})
