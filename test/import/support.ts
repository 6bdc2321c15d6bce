import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ThemeManager } from 'themebind'
import { importTheme } from 'themebind/import'
import { onTestFinished } from 'vitest'
import { run } from '../../src/import/command/run.js'

export const fixture = name => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))

/** A folder that lasts as long as the test. Objects are written as JSON, a key to a line. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'themebind-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2))
  }
  return folder
}

/** Imports paths, and proves that a manager takes the result. */
export async function load(...paths) {
  const theme = await importTheme(paths)
  const manager = new ThemeManager(theme)
  const firsts = Object.fromEntries(Object.entries(theme.axes).map(([name, axis]) => [name, axis.values[0]]))
  return {
    ...theme,
    css: manager.css,
    values: (choice = {}) => theme.tokens.resolve({ ...firsts, ...choice }),
    warned: theme.warnings.join('\n'),
  }
}

export const importFolder = files => load(folderOf(files))
export const importCss = text => load(join(folderOf({ 'theme.css': text }), 'theme.css'))
export const importJson = json => load(join(folderOf({ 'tokens.json': json }), 'tokens.json'))

export const token = ($type, $value, more = {}) => ({ $type, $value, ...more })
export const px = value => ({ value, unit: 'px' })
export const srgb = (r, g, b, more = {}) => ({ colorSpace: 'srgb', components: [r, g, b], ...more })

export const resolver = (...resolutionOrder) => ({ version: '2025.10', resolutionOrder })
export const set = (...sources) => ({ type: 'set', name: 'base', sources })
export const modifier = (name, contexts, more = {}) => ({ type: 'modifier', name, contexts, ...more })

export const figmaVariable = (id, $type, $value, scope = 'ALL_SCOPES', more = {}) =>
  token($type, $value, { $extensions: { 'com.figma.variableId': id, 'com.figma.scopes': [scope], ...more } })
export const figmaMode = (name, variables) => ({ ...variables, $extensions: { 'com.figma.modeName': name } })

export const DARK = '(prefers-color-scheme: dark)'

/** Runs the command in this process, on the files of a new folder. Paths in what it prints are those within the folder. */
export function command(files, name, ...flags) {
  const folder = folderOf(files)
  const result = { stdout: '', stderr: '' }
  const add = stream => text => (result[stream] += text.replaceAll(folder + sep, ''))
  const host = { css: theme => new ThemeManager(theme).css, out: add('stdout'), error: add('stderr') }
  const output = name === 'import' ? ['--out', join(folder, 'theme.ts')] : []
  const status = run([name, folder, ...output, ...flags], host)
  const steps = Array.from(result.stdout.matchAll(/^ {2}\d+\. (.*)/gm), ([, step]) => step)
  return { ...result, status, steps, folder }
}
