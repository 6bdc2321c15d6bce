import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderOf, importFolder, importJson, load, px, resolver, set, srgb, token } from './support.js'

const n = value => token('number', value)
const color = value => token('color', value)
const ms = value => ({ value, unit: 'ms' })
const shadow = { color: 'red', offsetX: px(1), offsetY: px(2), blur: px(3), spread: px(4) }
const body = { fontFamily: 'Lora', fontSize: px(16), fontWeight: 400, letterSpacing: px(0), lineHeight: 1.5 }

describe('what the format forbids or requires', () => {
  test.each([
    [token('duration', '{bold}'), '700ms', 'needs a duration, but "bold" is a fontWeight'],
    [token('border', { width: '{bold}', style: 'solid', color: 'red' }), '700px solid red', 'needs a dimension'],
    [token('border', { width: px(1), color: 'red' }), '1px solid red', 'lacks "style"'],
    [token('border', { width: px(1), style: 'solid', color: '' }), '1px solid', 'lacks "color"'],
    [token('transition', { duration: ms(1) }), '1ms ease 0ms', 'lacks "timingFunction", "delay"'],
    [token('shadow', { ...shadow, spread: undefined }), '1px 2px 3px 0px red', 'lacks "spread"'],
    [token('shadow', { ...shadow, inner: true }), '1px 2px 3px 4px red', 'has "inner"'],
    [token('shadow', { ...shadow, inset: 'yes' }), '1px 2px 3px 4px red', 'has an "inset"'],
    [token('typography', { fontWeight: 400 }), { fontWeight: 400 }, 'lacks "fontFamily", "fontSize"'],
    [token('duration', 200), '200ms', 'gives the duration 200 no unit'],
    [token('dimension', { value: 2, unit: '' }), '2px', 'has an empty "unit"'],
    [n('2px'), '2px', 'is 2px, but a number has no unit'],
    [token(7, 1), 1, 'has the $type 7'],
    [color(srgb(0, 0, 0, { opacity: 0.5 })), '#000000', 'has "opacity"'],
    [
      color(srgb(30, 120, 200)),
      undefined,
      'was left out: it has the srgb component 30, where the range is from 0 to 1',
    ],
    [
      color({ colorSpace: 'oklch', components: [55, 0.1, 40] }),
      undefined,
      'was left out: it has the oklch component 55',
    ],
    [color(srgb(30, 120, 200, { hex: '#1e78c8' })), '#1e78c8', 'has the srgb component 30'],
    [color(srgb(1.05, 0, 0)), 'color(srgb 1.05 0 0)', 'has the srgb component 1.05'],
    [color({ colorSpace: 'hsl', components: [-20, 50, 50] }), 'hsl(-20 50% 50%)', 'has the hsl component -20'],
    [{ ...n(1), inner: n(2) }, 1, 'has a $value and also holds "inner"'],
    [n({ $ref: '#/bold/$value', unit: 'px' }), 700, 'has "unit" beside a $ref'],
  ])('%j gets a warning that names it', async (given, css, cause) => {
    const { values, warned } = await importJson({ bold: token('fontWeight', 700), given })
    expect(values().given).toEqual(css)
    expect(warned).toContain(`"given" ${cause}`)
  })

  test.each([
    [{ $value: '#fff' }, '#fff'],
    [token('dimension', { value: 2, unit: 'EM' }), '2em'],
    [color({ colorSpace: 'sRGB', components: [1, 0, 0] }), '#ff0000'],
    [token('strokeStyle', 'Solid'), 'Solid'],
    [token('shadow', { ...shadow, alpha: 0.5 }), '1px 2px 3px 4px rgb(255 0 0 / 0.5)'],
    [{ type: 'border', value: { width: '2px', style: 'solid', color: '' } }, '2px solid'],
    [{ type: 'boxShadow', value: { x: 0, y: 1, blur: 2 } }, '0px 1px 2px 0px'],
  ])('%j is plain, and gets none', async (given, css) => {
    const { values, warnings } = await importJson({ given })
    expect([values().given, warnings]).toEqual([css, []])
  })
})

describe('references', () => {
  test('a pointer may lead to any place in the document', async () => {
    const { values } = await importJson({
      step: token('number', 1, { $extensions: { 'org.example': { ratio: 1.25 } } }),
      ratio: n({ $ref: '#/step/$extensions/org.example/ratio' }),
      gap: token('dimension', { $ref: '#/$extensions/gap' }),
      $extensions: { gap: px(4) },
    })
    expect(values()).toEqual({ step: 1, ratio: 1.25, gap: '4px' })
  })

  test('pointers that go round outside any token are refused', async () => {
    const loop = { $ref: '#/$extensions/loop' }
    await expect(importJson({ a: n(loop), $extensions: { loop } })).rejects.toThrow('"a" is over the limit of 100')
  })

  test.each(['', '.base.json'])('keys beside a $ref in a value override its target, in the file %j', async file => {
    const base = { body: token('typography', body) }
    const title = token('typography', { $ref: `${file}#/body/$value`, fontSize: px(32) })
    const { values, warnings } = await importFolder({ 'a.json': { ...base, title }, '.base.json': base })
    expect([values().title.font, values().body.font, warnings]).toEqual(['400 32px/1.5 Lora', '400 16px/1.5 Lora', []])
  })

  test('in the Design Tokens format, an alias may not lead to a bare value', async () => {
    await expect(importJson({ a: n('{b}'), b: 1 })).rejects.toThrow('"a" refers to "b"')
  })

  test('every alias to nothing is reported in one run', async () => {
    const json = { a: n('{x}'), b: n('{x}'), c: token('border', { width: '{y}', color: '{z}' }), d: n('{a}') }
    const { message } = await importJson(json).catch(error => error)
    expect(message.split('\n').map(line => line.replace(/^.*?: /, ''))).toEqual([
      '"a" refers to "x", which does not exist. It is also used by "b"',
      '"c" refers to "y", which does not exist',
      '"c" refers to "z", which does not exist',
    ])
  })

  test('an alias into a set that $themes does not list names that set', async () => {
    const files = {
      '$themes.json': [{ name: 'Main', selectedTokenSets: { roles: 'enabled', colours: 'source' } }],
      'palette.json': { sky: { value: '#0088ff', type: 'color' } },
      'roles.json': { link: { value: '{sky}', type: 'color' } },
    }
    await expect(importFolder(files)).rejects.toThrow('"link" refers to "sky", which is only in the set "palette"')
  })
})

describe('sets and contexts', () => {
  test('contexts named like integers keep the order of the file', async () => {
    const context = value => JSON.stringify([{ k: n(value) }])
    const { axes, values } = await importJson(`{ "version": "2025.10", "resolutionOrder": [{ "type": "modifier",
      "name": "zoom", "contexts": { "100": ${context(1)}, "fit": ${context(2)}, "90": ${context(0.9)} } }] }`)
    expect([axes.zoom.values, values().k]).toEqual([['100', 'fit', '90'], 1])
  })

  test('everything under a folder named dark is the dark theme', async () => {
    const { values, warnings } = await importFolder({
      'base.json': { paper: color('#ffffff'), button: color('#eeeeee') },
      'dark/page.json': { paper: color('#000000') },
      'dark/parts/light-button.json': { button: color('#222222') },
    })
    expect([values().button, values({ theme: 'dark' }).button, warnings]).toEqual(['#eeeeee', '#222222', []])
  })

  test('too many inline sources are refused', async () => {
    const sources = Array.from({ length: 20_001 }, (_, at) => ({ [`t${at}`]: n(at) }))
    await expect(importJson(JSON.stringify(resolver(set(...sources))))).rejects.toThrow('20,000 sources')
  })
})

describe('Style Dictionary', () => {
  test('what it adds to the JSON that it writes is not taken for tokens', async () => {
    const added = { filePath: 'a.json', isSource: true, original: color('#000'), name: 'ink', path: ['ink'] }
    const { values, warnings } = await importJson({ ink: { ...color('#000000'), ...added }, tokenSetOrder: ['core'] })
    expect([values(), warnings]).toEqual([{ ink: '#000000' }, []])
  })

  test('a bare size is in rem and a bare time in ms, with a warning', async () => {
    const { values, warned } = await importJson({
      size: { font: { title: { value: '1.5' } }, typed: { value: 2, type: 'number' }, own: { value: '2px' } },
      time: { fade: { value: '200' } },
      button: { pad: { value: 1, attributes: { category: 'size' } }, order: { value: 1 } },
    })
    expect(values()).toEqual({
      size: { font: { title: '1.5rem' }, typed: 2, own: '2px' },
      time: { fade: '200ms' },
      button: { pad: '1rem', order: 1 },
    })
    expect(warned).toMatch(/: "size.font.title", "time.fade", "button.pad"$/)
  })

  test('notes beside a value get no warning, unless they may be another value', async () => {
    const { warnings } = await importJson({ ink: { value: '#000', group: 'a', deprecated: true, darkValue: '#fff' } })
    expect(warnings).toEqual([expect.stringContaining('"ink.darkValue" was left out')])
  })

  test('a value may be an object: a colour in bytes, or else one that is left out by name', async () => {
    const { values, warned } = await importJson({
      grey: { value: { r: 146, g: 153, b: 162 } },
      faded: { value: '{grey.value}' },
      odd: { value: { x: 1 } },
    })
    expect(values()).toEqual({ grey: 'rgb(146 153 162)', faded: 'rgb(146 153 162)' })
    expect(warned).toContain('"odd" was left out')
  })

  test('an alias may lead to a bare value, in any file', async () => {
    const { values } = await importFolder({
      'a.json': { text: { value: '{globals.base}{globals.unit}' } },
      'globals.json': { globals: { base: '16', unit: 'px' } },
    })
    expect(values()).toEqual({ text: '16px' })
  })
})

describe('forms that are not read are named, with what to import instead', () => {
  describe.each([
    ['b.json5', "{ paper: { $type: 'color', $value: '#ffffff' } }", /b\.json5.*JSON5 is not read/],
    ['b.yaml', 'paper:\n  value: white\n', /b\.yaml.*YAML is not read/],
    ['b.js', 'module.exports = { paper: { value: "white" } }', /b\.js.*JavaScript is never run/],
    ['b.scss', '$paper: white;\n// Light\n:root { --paper: #{$paper}; }', /b\.scss.*This is Sass.*npx sass/],
    ['b.json', { seed: '#fff', schemes: { light: { onPrimary: '#fff' } } }, /Material Theme Builder.*Web \(CSS\)/],
  ])('%s', (name, content, message) => {
    test('beside a file that is read', async () => {
      const { warnings } = await importFolder({ 'a.json': { ink: color('#000') }, 'app.js': 'run()', [name]: content })
      expect(warnings).toEqual([expect.stringMatching(message)])
    })

    test('alone', async () => {
      const folder = folderOf({ [name]: content })
      await expect(load(folder)).rejects.toThrow(message)
      await expect(load(join(folder, name))).rejects.toThrow(message)
    })
  })

  test('plain CSS is read whatever its ending', async () => {
    const { values, warnings } = await load(join(folderOf({ 'a.scss': ':root { --a: 1 }' }), 'a.scss'))
    expect([values(), warnings]).toEqual([{ a: '1' }, []])
  })
})
