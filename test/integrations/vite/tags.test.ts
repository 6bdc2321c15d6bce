import { join } from 'node:path'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { defineTokens, ThemeManager } from 'themebind'
import { ThemeProvider } from 'themebind/next-themes'
import { themebind } from 'themebind/vite'
import { describe, expect, test } from 'vitest'
import { createProject, page, parse, sheetsOf, themesWith } from './project.js'

const plugins = () => [themebind({ manager: './src/themes.ts' })]
const managerWith = ink => new ThemeManager({ tokens: defineTokens({ ink }) })
const themes = managerWith('red')
const scriptsOf = html => [...parse(html).querySelectorAll('head > script:not([src])')].map(tag => tag.text)

/** The head's elements in short, without Vite's own scripts. */
const outline = html =>
  [...parse(html).head.children]
    .filter(tag => !tag.matches('script[type=module]'))
    .map(tag => {
      if (tag.textContent === themes.script) return 'SCRIPT'
      if (tag.textContent === themes.css) return 'SHEET'
      return tag.getAttribute('name') ?? tag.localName
    })
    .join(' ')

const CHARSET = '<meta charset="utf-8">'
const VIEWPORT = '<meta name="viewport" content="width=device-width">'
const LINK = '<link rel="stylesheet" href="/public.css">'
const HEADS = [
  [page(`${CHARSET}<title>a</title>${LINK}`), 'meta SCRIPT SHEET title link'],
  [page(`<title>a</title>${LINK}`), 'SCRIPT SHEET title link'],
  [page(`<title>İİ</title><META\n  CharSet = UTF-8 />`), 'title meta SCRIPT SHEET'],
  [page(`<meta data-note='a > b' charset='utf-8'>`), 'meta SCRIPT SHEET'],
  [page('<meta content="text/html; charset=utf-8" http-equiv="Content-Type">'), 'meta SCRIPT SHEET'],
  [page(`<meta name="description" content="a charset=b">${CHARSET}`), 'description meta SCRIPT SHEET'],
  [page(`<!-- ${CHARSET} ${LINK} </head> --><title>a</title>${CHARSET}`), 'title meta SCRIPT SHEET'],
  [page(`<script>'${CHARSET}'</script><title>${CHARSET}</title>`), 'SCRIPT SHEET script title'],
  [page(`${LINK}<style>a{color:red}</style>${CHARSET}`), 'meta SCRIPT SHEET link style'],
  [page(`${CHARSET}<link rel="icon" href="data:,">${VIEWPORT}${LINK}`), 'meta link viewport SCRIPT SHEET link'],
  [page(`${CHARSET}${LINK}${VIEWPORT}`), 'meta SCRIPT SHEET link viewport'],
  [`<!-- <head> --><!DOCTYPE html><HTML lang=en><HEAD data-a="b"><title>a</title></HEAD>`, 'SCRIPT SHEET title'],
  [`<!doctype html><title>a</title><header></header>${CHARSET}`, 'SCRIPT SHEET title'],
  ['<p>Hello', 'SCRIPT SHEET'],
]

describe.each(['serve', 'build'])('in %s', command => {
  test('every page gets the tags after its charset and before its CSS, however it is written', async () => {
    const pages = Object.fromEntries(HEADS.map(([html], at) => [`pages/${at}.html`, html]))
    const project = createProject({ ...pages, 'public/public.css': '' }, root => ({
      plugins: plugins(),
      build: { rollupOptions: { input: Object.keys(pages).map(path => join(root, path)) } },
    }))
    const built = command === 'build' && (await project.build())
    const get = built ? path => built[path] : (await project.serve()).get
    for (const [at, [html, expected]] of HEADS.entries()) {
      const result = await get(`pages/${at}.html`)
      expect(outline(result), html).toBe(expected)
      expect(parse(result).compatMode, html).toBe(parse(html).compatMode)
    }
  })

  test('each exported manager has its tags once, and they carry the nonce', async () => {
    const file = `${themesWith("'red'")}
      class Widget extends ThemeManager {}
      export const widget = new Widget({ axes: { size: { values: ['s', 'm'] } } })
      export const other = { script: 'no', css: 'no' }, nothing = null
      export default themes`
    const project = createProject({ 'src/themes.ts': file }, () => ({ plugins: plugins(), html: { cspNonce: 'N' } }))
    const html = await project.html(command)
    const widget = new ThemeManager({ axes: { size: { values: ['s', 'm'] } } })
    expect(scriptsOf(html)).toEqual([themes.script, widget.script])
    expect(sheetsOf(html)).toEqual([themes.css, widget.css])
    expect(parse(html).querySelectorAll('script:not([nonce=N]), style:not([nonce=N])')).toHaveLength(0)
    expect(project.printed).toEqual([])
  })

  test('tokens stay text', async () => {
    const ink = '"$& $` $1 </style><script>a()</script> <!-- </head> <head> %MODE% é" url(./none.png)'
    const later = {
      name: 'later',
      transformIndexHtml: { order: 'post', handler: () => [{ tag: 'base', injectTo: 'head' }] },
    }
    const project = createProject({ 'src/themes.ts': themesWith(JSON.stringify(ink)) }, () => ({
      plugins: [...plugins(), later],
    }))
    const html = await project.html(command)
    expect([sheetsOf(html), scriptsOf(html)]).toEqual([[managerWith(ink).css], [themes.script]])
  })

  test.each([
    {},
    { attribute: 'class', storageKey: '</script>$&', enableSystem: false, disableTransitionOnChange: true },
    { attribute: ['class', 'data-a'], themes: ['a', 'b'], value: { a: 'x' }, defaultTheme: 'b', forcedTheme: 'a' },
    { enableColorScheme: false, nonce: 'own', scriptProps: { 'data-cfasync': false, id: '"><a>&amp;', defer: false } },
  ])('the drop-in gets the script that its provider writes on a server, for %j', async props => {
    const html = await createProject({}, () => ({ plugins: [themebind({ nextThemes: props })] })).html(command)
    const [served] = parse(renderToString(createElement(ThemeProvider, props))).scripts
    expect(parse(html).querySelector('head > script:not([src])').isEqualNode(served)).toBe(true)
    expect(sheetsOf(html)).toEqual([])
  })
})

test.each([
  [undefined, /either \{ manager/],
  ['./src/themes.ts', /either \{ manager/],
  [{}, /either \{ manager/],
  [{ manager: 'a.ts', nextThemes: {} }, /either \{ manager/],
  [{ manager: themes }, /"manager" .* the path of a file/],
  [{ manager: '' }, /"manager" .* the path of a file/],
  [{ managers: ['a.ts'] }, /no option "managers"\. It has manager, nextThemes/],
  [{ nextThemes: true }, /"nextThemes" .* an object/],
  [{ nextThemes: { attributes: 'class' } }, /no option "nextThemes.attributes"\. It has attribute,/],
  [{ nextThemes: { attribute: 'theme' } }, /"nextThemes.attribute" .* "class"/],
  [{ nextThemes: { themes: 'dark' } }, /"nextThemes.themes" .* a list/],
  [{ nextThemes: { scriptProps: { 'a><b': '' } } }, /"nextThemes.scriptProps"/],
])('bad options are named (%#)', (options, message) => {
  expect(() => themebind(options)).toThrow(message)
})
