import { symlinkSync, truncateSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { importTheme } from 'themebind/import'
import { describe, expect, onTestFinished, test } from 'vitest'
import { folderOf, importCss, importFolder, importJson, load, modifier, resolver, set, token } from './support.js'

const n = value => token('number', value)
const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`t${at}`, make(at)]))

describe.each([
  ['CSS', importCss, ':root {\n  --font: "Café – Œuvre",\n    serif;\n}\n'],
  ['JSON', importJson, '{\n  "font": { "$type": "fontFamily", "$value": ["Café – Œuvre", "serif"] }\n}\n'],
])('%s as editors save it', (_, read, text) => {
  const utf16 = content => Buffer.from(content, 'utf16le')
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 with no mark', utf16(text)],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['spaces at the ends of lines', text.replaceAll('\n', ' \t\n')],
    ['a comment', `/* { theme } */\n${text}`],
  ])('with %s', async (_, content) => {
    const { css, warnings } = await read(content)
    expect([css, warnings]).toEqual([(await read(text)).css, []])
  })

  test('in Windows-1252, with a warning that this is a guess', async () => {
    const { css, warned } = await read(Buffer.from(text.replace('–', '\x96').replace('Œ', '\x8c'), 'latin1'))
    expect(css).toBe((await read(text)).css)
    expect(warned).toContain('read as Windows-1252')
  })
})

test('a stylesheet may declare its encoding', async () => {
  const { values, warnings } = await importCss(Buffer.from('@charset "windows-1251"; :root { --a: "\xe6" }', 'latin1'))
  expect([values().a, warnings]).toEqual(['"ж"', []])
})

test('JSON may have comments and trailing commas', async () => {
  const { values } = await importJson('// tokens\n{ "a": { "$value": "x//y", /* soon */ }, }')
  expect(values()).toEqual({ a: 'x//y' })
})

test('the content tells the form, not the file name', async () => {
  const folder = folderOf({ 'a.txt': { a: n(1) }, 'b.json': '[data-theme=x] { --b: 2 }' })
  expect((await load(join(folder, 'a.txt'), join(folder, 'b.json'))).values()).toEqual({ a: 1, b: '2' })
})

describe('errors give the file, the place and the cause', () => {
  test.each([
    [':root {\n  --a: 1;\n', /theme\.css:1:1: CSS syntax error: Unclosed block/],
    [':root {\n  --a: 1\n  --b: 2;\n}', /theme\.css:2:3: CSS syntax error: Missed semicolon after the value of --a/],
    [':root {\n  --a: "x;\n}', /theme\.css:2:8: CSS syntax error: Unclosed string/],
    [':root { --a: var(--b) }\n.dark { --b: var(--a) }', /theme\.css:2:9: Aliases form a cycle: a -> b -> a/],
    ['body { color: red }', /theme\.css:1:1: No tokens found/],
    ['', /theme\.css:1:1: No tokens found/],
    ['button { --a: 1 }', /No tokens could be used\n.*theme\.css:1:1: "button" does not select a theme/],
    [Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), /theme\.css: The file is not text/],
  ])('%j', async (css, message) => {
    await expect(importCss(css)).rejects.toThrow(message)
  })

  test.each([
    ['{\n  "a": { "$value": 1 }\n  "b": 2 }', /tokens\.json:3:3: JSON syntax error at .*b.*: Expected a comma/],
    ['{ "a": { "$value": 1 }', /tokens\.json:1:23: JSON syntax error at the end of the file: Expected a closing brace/],
    ['{ “a”: 1 }', /tokens\.json:1:3: .*straight double quotes/],
    ['{ "a": { "$value": 1 },\n  "a": { "$value": 2 } }', /tokens\.json:2:3: The key "a" is given twice.*:1:3/],
    [{ a: n(1), b: n('{c}') }, /tokens\.json:6:3: "b" refers to "c", which does not exist/],
    [{ a: token('border', { width: '{w}', color: 'red' }) }, /"a" refers to "w", which does not exist/],
    [{ a: token('dimension', '{w} * 2') }, /"a" refers to "w", which does not exist/],
    [{ g: { $root: n(1) }, b: n('{g}') }, /"b" refers to "g", which is a group. Write \{g\.\$root\}/],
    [{ a: n(1), b: n({ $ref: '#/a/$value/x' }) }, /"b" refers to "a\.\$value\.x", which does not exist/],
    [{ a: { $ref: '#/b' }, b: { $ref: '#/a' } }, /Aliases form a cycle: a -> b -> a/],
    [{ a: { $extends: '{b}', x: n(1) }, b: { $extends: '{a}' } }, /Groups extend each other in a cycle: a -> b -> a/],
    [{ a: { x: n(1), b: { $extends: '{a}' } } }, /cycle: a -> a\.b -> a/],
    [{ a: n(1), b: { $extends: '{a}' } }, /"b" extends "a", which is a token, not a group/],
    [{ a: n(1), b: { $extends: '{c}' } }, /"b" extends "c", which does not exist/],
    [{ a: { b: n(1) }, 'a.b': n(2) }, /Two tokens have the path "a\.b"/],
    [{ 'a b': n(1), 'a-b': n(2) }, /"a-b" and "a b" .* both are named --a-b/],
    [{ name: 'app', private: true }, /tokens\.json:1:1: No tokens found/],
    [Buffer.from('{ "\x95\\a": 1 }', 'latin1'), /tokens\.json:1:3: .*Invalid escape\. The file is not UTF-8/],
    [{ $themes: [{ name: 'a', selectedTokenSets: { b: 'on' } }], b: { a: n(1) } }, /The set "b" is "on", and not/],
    ['[1, 2]', /tokens\.json:1:1: No tokens found/],
  ])('%j', async (json, message) => {
    await expect(importJson(json)).rejects.toThrow(message)
  })

  test('files that refer to each other in a circle', async () => {
    const files = { 'a.json': { x: { $ref: 'b.json#/y' } }, 'b.json': { y: { $ref: 'a.json#/x' } } }
    await expect(importFolder(files)).rejects.toThrow(/References form a cycle: b\.json#\/y -> a\.json#\/x -> b/)
  })

  test('a missing file, an empty folder and no path at all', async () => {
    await expect(importTheme(['gone.css'])).rejects.toThrow('gone.css: Cannot read it: no such file or directory')
    await expect(importFolder({})).rejects.toThrow('the folder has no .css or .json file')
    await expect(importTheme([])).rejects.toThrow('one or more files or folders')
  })
})

test('in a folder, other JSON is passed over with a warning, and a link back is followed once', async () => {
  const folder = folderOf({ 'a.json': { a: n(1) }, 'package.json': { name: 'x' }, 'node_modules/b.json': { b: n(2) } })
  symlinkSync(folder, join(folder, 'loop'))
  const { values, warnings } = await load(folder)
  expect([values(), warnings]).toEqual([{ a: 1 }, [expect.stringContaining('package.json: No tokens found')]])
})

test('__proto__ and its kin are names like any other', async () => {
  const inner = '{ "__proto__": { "polluted": { "$value": 1 } }, "constructor": { "$value": "{__proto__.polluted}" } }'
  const { values, axes } = await importJson(
    `{ "version": "2025.10", "resolutionOrder": [{ "name": "constructor", "contexts": { "__proto__": [${inner}], "toString": [${inner.replace('1', '2')}] } }] }`,
  )
  expect(axes).toEqual({ constructor: { values: ['__proto__', 'toString'] } })
  expect(JSON.stringify(values({ constructor: 'toString' }))).toBe('{"__proto__":{"polluted":2},"constructor":2}')
  expect(JSON.stringify((await importCss('--__proto__: 1')).values())).toBe('{"__proto__":"1"}')
  expect({}.polluted).toBeUndefined()
})

test('a $ref to a URL is refused, and never fetched', async () => {
  let connections = 0
  const server = createServer((_, response) => response.end('{}')).on('connection', () => connections++)
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close())
  const address = `//127.0.0.1:${server.address().port}/tokens.json`
  for (const $ref of [`http:${address}`, address]) {
    for (const json of [
      resolver(set({ $ref })),
      { a: { $ref } },
      { a: n({ $ref }) },
      { a: n(1), b: { $extends: $ref } },
    ]) {
      await expect(importJson(json)).rejects.toThrow(
        /tokens\.json:\d+:\d+: The \$ref ".*" is a URL, and URLs are never/,
      )
    }
  }
  expect(connections).toBe(0)
})

describe('limits', () => {
  test('file size', async () => {
    const path = join(folderOf({ 'big.css': '' }), 'big.css')
    truncateSync(path, 32_000_001)
    await expect(importTheme(path)).rejects.toThrow('big.css: The file is over the limit of 32,000,000 bytes')
  })

  test.each([
    ['JSON', () => importJson('{"a":'.repeat(100_000))],
    ['CSS rules', () => importCss(`${'a{'.repeat(20_000)}--a:1${'}'.repeat(20_000)}`)],
    ['a CSS value', () => importCss(`--a:${'('.repeat(20_000)}1${')'.repeat(20_000)}`)],
    ['a selector', () => importCss(`${':is('.repeat(20_000)}a${')'.repeat(20_000)}{--a:1}`)],
    ['a token value', () => importJson({ a: { $value: `${'('.repeat(20_000)}1${')'.repeat(20_000)}` } })],
  ])('nesting of %s', async (_, read) => {
    await expect(read()).rejects.toThrow('over the limit of 64 levels of nesting')
  })

  test.each([
    ['forwards', at => n(at < 4999 ? `{t${at + 1}}` : 1)],
    ['backwards', at => n(at ? `{t${at - 1}}` : 1)],
    ['of groups', at => (at < 4999 ? { $extends: `{t${at + 1}}` } : { a: n(1) })],
  ])('a chain of aliases, %s', async (_, make) => {
    await expect(importJson(many(5000, make))).rejects.toThrow('over the limit of 100 references in one chain')
  })

  test('a chain of a hundred aliases is within the limit', async () => {
    expect((await importJson(many(101, at => n(at ? `{t${at - 1}}` : 7)))).values().t100).toBe(7)
  })

  test('an alias to a value just within the limit counts once', async () => {
    const long = 'a'.repeat(999_000)
    expect((await importJson({ a: { $value: long }, b: { $value: '{a}' } })).values().b).toBe(long)
  })

  test('aliases that double at each step', async () => {
    const message = 'over the limit of 1,000,000 characters read through aliases'
    const json = many(60, at => ({ $value: at ? `{t${at - 1}} {t${at - 1}}` : 'ha' }))
    const css = Array.from({ length: 60 }, (_, at) => `--t${at + 1}: var(--t${at}) var(--t${at});`)
    await expect(importJson(json)).rejects.toThrow(message)
    await expect(importCss(css.join(''))).rejects.toThrow(message)
    const parts = many(60, at => token('composition', at ? { a: `{t${at - 1}}`, b: `{t${at - 1}}` } : { fill: 'red' }))
    await expect(importJson(parts)).rejects.toThrow(message)
  })

  test('groups that double at each step', async () => {
    const twice = at => ({ a: { $extends: `{t${at - 1}}` }, b: { $extends: `{t${at - 1}}` } })
    await expect(importJson(many(40, at => (at ? twice(at) : { a: n(1) })))).rejects.toThrow(
      '200,000 tokens and groups',
    )
  })

  test('sets that double at each step', async () => {
    const sets = many(40, at => ({ sources: at ? Array(2).fill({ $ref: `#/sets/t${at - 1}` }) : [{ a: n(1) }] }))
    await expect(importJson({ ...resolver({ $ref: '#/sets/t39' }), sets })).rejects.toThrow('20,000 sources')
  })

  test('a calculation that goes on and on is left out', async () => {
    const { warned } = await importJson({ a: n(1), b: token('dimension', `1rem${' + 1px'.repeat(5000)}`) })
    expect(warned).toContain('"b" was left out: it is over the limit of 1,000 terms')
  })

  test('too many axes', async () => {
    const css = Array.from({ length: 201 }, (_, at) => `.c${at} { --v${at}: 1 }`)
    await expect(importCss(css.join(''))).rejects.toThrow('over the limit of 200 axes')
  })

  test('many tokens that many axes change', async () => {
    const flags = Array.from({ length: 13 }, (_, at) => modifier(`m${at}`, { off: [], on: [{ a: n(at) }] }))
    const json = resolver(set({ a: n(0), ...many(200, () => n('{a}')) }), ...flags)
    await expect(importJson(json)).rejects.toThrow('over the limit of 1,000,000 values')
  })

  test('one token that too many axes change', async () => {
    const flags = Array.from({ length: 20 }, (_, at) => modifier(`m${at}`, { off: [], on: [{ a: n(at) }] }))
    await expect(importJson(resolver(...flags))).rejects.toThrow('"a" is over the limit of 10,000 combinations')
  })
})
