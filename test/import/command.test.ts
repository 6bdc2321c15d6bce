import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'
import { fixture, folderOf, load, modifier, resolver, token } from './support.js'

// Inside the project, so that the command finds its dependencies and its output finds `themebind`.
mkdirSync('.scratch', { recursive: true })
const work = resolve(mkdtempSync('.scratch/command-'))
const cli = join(work, 'cli.js')
beforeAll(
  () =>
    void buildSync({ entryPoints: ['src/cli.ts'], outfile: cli, bundle: true, format: 'esm', packages: 'external' }),
)
afterAll(() => rmSync(work, { recursive: true }))

const run = (cwd, ...args) => spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8' })
const read = (...parts) => readFileSync(join(...parts), 'utf8')
const SHEET = ':root { --background: #fff; --foreground: #000 } .dark { --background: #222 }'

describe('import', () => {
  test('writes a module and a stylesheet that equal what importTheme gives', async () => {
    const { status, stdout } = run(
      work,
      'import',
      fixture('every-type.json'),
      '--out',
      'a/theme.ts',
      '--css',
      'a/theme.css',
    )
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/^Wrote a\/theme\.ts and a\/theme\.css: \d+ tokens, 0 warnings.\n  theme: light, dark\n$/),
    ])
    const expected = await load(fixture('every-type.json'))
    const { axes, tokens } = await import(join(work, 'a/theme.ts'))
    expect(axes).toEqual(expected.axes)
    expect(tokens.resolve({ theme: 'dark' })).toEqual(expected.values({ theme: 'dark' }))
    expect(read(work, 'a/theme.css')).toContain(expected.css)
  })

  test('the module passes tsc --strict, and typos in its use do not', () => {
    run(work, 'import', fixture('every-type.json'), '--out', 'typed/theme.ts')
    writeFileSync(
      join(work, 'typed/use.ts'),
      `import { ThemeManager } from 'themebind'
      import { auditContrast, importTheme } from 'themebind/import'
      import { axes, tokens } from './theme'
      const themes = new ThemeManager({ axes, tokens })
      themes.getSnapshot().tokens.weight satisfies number
      auditContrast({ axes, tokens })
      // @ts-expect-error
      themes.apply({ theme: 'drak' })
      // @ts-expect-error
      themes.vars.color.inc
      const imported = await importTheme(['theme.css'])
      new ThemeManager({ axes: imported.axes, tokens: imported.tokens }).apply({ theme: 'dark' })`,
    )
    writeFileSync(
      join(work, 'typed/tsconfig.json'),
      JSON.stringify({ extends: resolve('tsconfig.json'), include: ['*.ts'] }),
    )
    expect(spawnSync('npx', ['tsc', '-p', join(work, 'typed')], { encoding: 'utf8' })).toMatchObject({
      status: 0,
      stdout: '',
    })
  })

  test('the content of files stays text in both outputs', async () => {
    const odd = '\'"`}*/</script></style>\\\n\u2028${x'
    const source = value => ({ [odd]: token('text', value), ['__proto__']: token('fontFamily', odd) })
    const folder = folderOf({ 'a.json': resolver(modifier('m', { plain: [source('a')], [odd]: [source(odd)] })) })
    expect(run(work, 'import', folder, '--out', 'odd.ts', '--css', 'odd.css')).toMatchObject({ stderr: '', status: 0 })
    const { axes, tokens } = await import(join(work, 'odd.ts'))
    expect(axes.m.values).toEqual(['plain', odd])
    expect(Object.entries(tokens.resolve({ m: odd }))).toEqual(Object.entries((await load(folder)).values({ m: odd })))
    expect(Object.keys(tokens.vars)).toContain('__proto__')
    expect(read(work, 'odd.ts') + read(work, 'odd.css')).not.toContain('</')
  })

  test('an error has no stack trace, exits with 2 and leaves the output whole', () => {
    const folder = folderOf({ 'a.json': { a: token('color', '{\u001b[2Jb}') }, 'theme.ts': 'kept' })
    expect(run(folder, 'import', 'a.json', '--out', 'theme.ts')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: 'error: a.json:2:3: "a" refers to "\\u001b[2Jb", which does not exist\n',
    })
    expect(read(folder, 'theme.ts')).toBe('kept')
  })

  test.each([
    ['a.css', 'a.css: This is one of the files being imported'],
    ['theme.ts', '--out and --css name the same file'],
    ['a.css/theme.css', 'a.css/theme.css: Cannot write it'],
  ])('if --css %s cannot be written, nothing is', (path, message) => {
    const folder = folderOf({ 'a.css': SHEET, 'theme.ts': 'kept' })
    const { status, stderr } = run(folder, 'import', 'a.css', '--out', 'theme.ts', '--css', path)
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
    expect(readdirSync(folder).map(name => read(folder, name))).toEqual([SHEET, 'kept'])
  })

  test('a bundle that takes only the axes holds no tokens', async () => {
    run(work, 'import', fixture('every-type.json'), '--out', 'pure/theme.ts')
    const bundleOf = name =>
      bundle({ contents: `export { ${name} } from ${JSON.stringify(join(work, 'pure/theme.ts'))}` })
    expect(await bundleOf('tokens')).toMatch(/#1a1a2e/)
    expect(await bundleOf('axes')).not.toMatch(/#1a1a2e|defineTokens/)
  })

  test('after a stylesheet, it says what comes next', () => {
    const { stdout } = run(folderOf({ 'a.css': SHEET }), 'import', 'a.css', '--out', 'app/theme.ts')
    expect(stdout).toContain("import { axes, tokens } from './theme'")
    expect(stdout).toMatch(/layer: 'themebind'[^]*@layer themebind;/)
  })

  test('many warnings are grouped by kind, the weightiest first, and --verbose lists all', () => {
    const many = make => Array.from({ length: 200 }, (_, at) => make(at)).join('')
    const folder = folderOf({
      'a.css': `${SHEET} ${many(at => `a.link${at} { --part${at}: 1 }`)}
        @media (width > 40em) { :root { ${many(at => `--wide${at}: 1;`)} } }`,
    })
    const lines = run(folder, 'import', 'a.css', '--out', 'theme.ts').stderr.trimEnd().split('\n')
    expect(lines).toEqual([
      expect.stringMatching(/^warning: Rules for the page/),
      expect.stringMatching(/"wide5" and 194 more$/),
      expect.stringContaining('`layer`'),
      expect.stringMatching(/^warning: Variables of components .*\(200\)$/),
      ...[0, 1, 2].map(at => expect.stringContaining(`"part${at}"`)),
      expect.stringContaining('Keep the stylesheet'),
      expect.stringContaining('--verbose'),
    ])
    const { stderr } = run(folder, 'import', 'a.css', '--out', 'theme.ts', '--verbose')
    expect(stderr.match(/"(part|wide)\d+"/g)).toHaveLength(400)
    expect(stderr).not.toMatch(/.{500}/)
  })

  test('a long list of errors is cut short, unless --verbose', () => {
    const folder = folderOf({
      'a.json': Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`t${at}`, token('number', `{x${at}}`)])),
    })
    const errorOf = (...more) => run(folder, 'import', 'a.json', '--out', 'theme.ts', ...more).stderr
    expect(errorOf()).toMatch(/"x38".*\n  and 61 more\. Add --verbose/)
    expect(errorOf('--verbose')).toContain('"x99"')
  })

  test('its own stylesheet in the folder is not read back in', () => {
    const folder = folderOf({ 'a.css': SHEET })
    const outputs = [1, 2].map(() => [run(folder, 'import', '.', '--css', 'out.css').status, read(folder, 'out.css')])
    expect(outputs[1]).toEqual([0, outputs[0][1]])
  })
})

// After a change to the importer or to the story's files, `vitest run test/import -u` writes these again.
test.each(['harbour.css', 'orchard.css', 'ledger.json'])(
  'the story shows what the command gives for %s',
  async name => {
    const source = resolve('stories/imported/sources', name)
    const generated = resolve('stories/imported/generated', name.replace(/\..*/, ''))
    expect(run(work, 'import', source, '--out', 'story.ts')).toMatchObject({ stderr: '', status: 0 })
    await expect(read(work, 'story.ts')).toMatchFileSnapshot(`${generated}.ts`)
    const roundDown = (key, value) => (key === 'ratio' ? Math.floor(value * 100) / 100 : value)
    const results = JSON.parse(run(work, 'check', source, '--json').stdout, roundDown)
    await expect(`${JSON.stringify(results, null, 2)}\n`).toMatchFileSnapshot(`${generated}.contrast.json`)
  },
)

describe('check', () => {
  test('prints a table for each theme, and exits with 1 on a failure', () => {
    const { status, stdout } = run(folderOf({ 'a.css': SHEET }), 'check', 'a.css')
    expect(status).toBe(1)
    expect(stdout).toBe(`theme=light
  Text        Background  Colours             Ratio  Result
  foreground  background  #000000 on #ffffff  21.00  pass

theme=dark
  Text        Background  Colours             Ratio  Result
  foreground  background  #000000 on #222222   1.31  FAIL, needs 4.5

2 pairs in 2 themes: 1 passed, 1 failed.
`)
  })

  test('prints a pair once for all the themes in which its colours are the same, however many those are', () => {
    const sizes = Array.from({ length: 14 }, (_, at) => `:root { --size${at}: 1 } [data-a${at}=big] { --size${at}: 2 }`)
    const css = `:root { --bg: #fff; --text: var(--grey); --grey: #ccc; --card-bg: #fff; --card-text: #000 }
      [data-brand=ash], [data-brand=elm] { --grey: #000 } .dark { --size0: 3 } ${sizes.join('')}`
    expect(run(folderOf({ 'a.css': css }), 'check', 'a.css')).toMatchObject({
      status: 1,
      stdout: `brand=default
  Text       Background  Colours             Ratio  Result
  text       bg          #cccccc on #ffffff   1.60  FAIL, needs 4.5

Every theme
  Text       Background  Colours             Ratio  Result
  card-text  card-bg     #000000 on #ffffff  21.00  pass

brand=ash|elm
  Text       Background  Colours             Ratio  Result
  text       bg          #000000 on #ffffff  21.00  pass

3 pairs in 98304 themes: 2 passed, 1 failed.
`,
    })
  })

  test('takes pairs and a minimum, and prints JSON', () => {
    const folder = folderOf({ 'a.css': '--ink: #888; --paper: #fff; --empty: ;' })
    const { status, stdout } = run(folder, 'check', 'a.css', '--pair', 'ink:paper', '--min', '3', '--json')
    expect(status).toBe(0)
    expect(JSON.parse(stdout)).toMatchObject([
      { text: 'ink', ratio: expect.closeTo(3.545), minimum: 3, status: 'pass' },
    ])
  })

  test('says so when it found no pairs', () => {
    const folder = folderOf({ 'a.css': '--ink: #888' })
    expect(run(folder, 'check', 'a.css').stdout).toMatch(/^No pairs .* nothing was checked/)
    expect(run(folder, 'check', 'a.css', '--json')).toMatchObject({
      stdout: '[]\n',
      stderr: expect.stringMatching(/^No pairs/),
    })
  })
})

test.each([
  [[], 'Usage:'],
  [['export'], 'Unknown command "export"'],
  [['import', 'a.css'], '--out theme.ts'],
  [['check'], 'Name the files or folders to check'],
  [['check', 'a.css', '--jsno'], "Unknown option '--jsno'"],
  [['check', 'a.css', '--min', 'AA'], '--min takes a ratio from 1 to 21'],
  [['check', 'a.css', '--pair', 'ink'], '--pair takes text:background'],
])('wrong arguments %j get a message', (args, message) => {
  expect(run(work, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})
