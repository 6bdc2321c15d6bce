import { DARK } from './support.js'

const [DAY, NIGHT, TAN] = ['--bg: #fff; --fg: #111', '--bg: #111; --fg: #eee', '--bg: tan; --fg: brown']
const LIGHT = '(prefers-color-scheme: light)'

const light = [{ theme: 'light' }, {}]
const bySystem = [light, [{ theme: 'dark' }, { system: 'dark' }]]
const marked = original => [light, [{ theme: 'dark' }, original]]

/**
 * Shapes of stylesheet. Each theme has the page on which the original shows it: the attributes of `html` and `body`,
 * and the `system`. A light system starts on the first theme and a dark one on the second, unless `starts` says otherwise.
 * `edits` is the number of steps that come before the layer's.
 */
export const SHAPES = {
  'a dark class': { css: `:root { ${DAY} } .dark { ${NIGHT} }`, themes: marked({ html: 'class=dark' }), edits: 0 },
  'layers of its own': {
    css: `@layer base { :root { ${DAY}; --gap: 1px } [data-theme=dark] { ${NIGHT} }
      @media (min-width: 1px) { :root { --gap: 2px } } }`,
    themes: marked({ html: 'data-theme=dark' }),
    edits: 0,
  },
  'a query, with ordinary rules in it': {
    css: `:root { ${DAY} }
      @media ${DARK} {
        :root { ${NIGHT} }
        p, a::before { color: pink }
      }
      p { color: teal; outline-color: teal }
      @media screen and ${DARK} { body > p { outline-color: red } }`,
    themes: bySystem,
    edits: 5,
  },
  'a minified query with a second condition': {
    css: `:root{${DAY}}@media ${DARK}{html{${NIGHT}}:root{--bg:#000}}@media ${DARK} and (min-width:1px){p{color:red}}`,
    themes: bySystem,
    edits: 5,
  },
  'a query inside a rule': {
    css: `:root { ${DAY}; @media ${DARK} { ${NIGHT} } } p { @media ${DARK} { color: red } }`,
    themes: bySystem,
    edits: 2,
  },
  ...Object.fromEntries(
    ['html, body', 'body, html', 'p, :root', ':root, p', ':root:not(.no-js)'].map(list => [
      `a query inside a rule for ${list}`,
      {
        css: `:root { ${DAY}; @media ${DARK} { ${NIGHT} } } body { --seen: var(--own) }
          ${list} { --own: teal; outline-color: teal; @media ${DARK} { --own: red; outline-color: red } }
          p { color: var(--seen) }`,
        themes: bySystem,
        edits: 2,
      },
    ]),
  ),
  'a query around a selector for both the root and an element': {
    css: `:root { ${DAY} } @media ${DARK} { :root { ${NIGHT} } :is(html, p) { outline-color: red } }`,
    themes: bySystem,
    edits: 3,
  },
  'a dark root and a query for light': {
    css: `:root { ${NIGHT} } @media ${LIGHT} { :root { ${DAY} } }`,
    themes: bySystem,
    edits: 2,
  },
  'a query inside a query, and a negated spelling': {
    css: `:root { ${DAY} } .dark, .dark-mode { ${NIGHT} } html:not(.dark-mode) p { color: teal }
      @media ${DARK} { @media ${DARK} { p { outline-color: red } } }`,
    themes: marked({ html: 'class=dark-mode', system: 'dark' }),
    edits: 4,
  },
  'a query beside a class': {
    css: `:root { ${DAY} } @media ${DARK} { :root { ${NIGHT} } } .dark { ${NIGHT} }`,
    themes: marked({ html: 'class=dark' }),
    edits: 2,
  },
  'a query that gives way to the light theme': {
    css: `:root { ${DAY} } @media ${DARK} { :root:not([data-theme=light]) { ${NIGHT} } } [data-theme=dark] { ${NIGHT} }`,
    themes: bySystem,
    edits: 0,
  },
  'the same, with no rule for the dark theme': {
    css: `:root { ${DAY} } @media ${DARK} { :root:not(.light) { ${NIGHT} } }`,
    themes: bySystem,
    edits: 2,
  },
  'the same, with a third theme': {
    css: `:root { ${DAY} } @media ${DARK} { :root:not([data-theme=light]) { ${NIGHT} } }
      [data-theme=dark] { ${NIGHT} } [data-theme=sepia] { ${TAN} }`,
    themes: [...bySystem, [{ theme: 'sepia' }, { html: 'data-theme=sepia' }]],
    edits: 2,
  },
  'a query for a page with no theme, and its twin': {
    css: `:root { ${DAY} } @media ${DARK} { :root:not([data-theme]), :host { ${NIGHT} } } [data-theme=dark] { ${NIGHT} }`,
    themes: bySystem,
    edits: 0,
  },
  'a query for a page with no theme, alone': {
    css: `:root, [data-theme=light] { ${DAY} } @media ${DARK} { :root:not([data-theme]) { ${NIGHT} } }`,
    themes: bySystem,
    edits: 2,
  },
  'a rule for a page with no theme': {
    css: `:root:not([data-theme]) { ${DAY} } [data-theme=dark] { ${NIGHT} }`,
    themes: marked({ html: 'data-theme=dark' }),
    edits: 1,
  },
  'a file that is imported under a query': {
    css: `@import "night.css" ${DARK};\nhtml { ${DAY} }`,
    night: `:root { ${NIGHT} }`,
    themes: bySystem,
    edits: 2,
  },
  'a class on the body': {
    css: `body { ${DAY} } body.darkmode { ${NIGHT} } body.darkmode p { color: red }
      body:not(.darkmode) > p { outline-color: blue }`,
    themes: marked({ body: 'class=darkmode' }),
    edits: 3,
  },
  'an attribute on the body, nested': {
    css: `:root { ${DAY} } body { &[data-theme=dark] { ${NIGHT}; p { color: red } } }`,
    themes: marked({ body: 'data-theme=dark' }),
    edits: 1,
  },
  'a class on either element': {
    css: `:root { ${DAY} } html.dark, body.dark { ${NIGHT} }`,
    themes: marked({ html: 'class=dark' }),
    edits: 0,
  },
  'two spellings': {
    css: `:root { ${DAY} } .dark, :root.dark-theme { ${NIGHT} } .dark { --bg: #000 } .dark-theme p { color: red }`,
    themes: marked({ html: 'class=dark', body: 'class=dark-theme' }),
    edits: 1,
  },
  'brands below the mode': {
    css: `.theme-oak { ${DAY} } .dark .theme-oak { ${NIGHT} }
      .theme-elm { ${TAN}; .dark & { --bg: #210 } } .dark .light { color: red }`,
    themes: ['oak', 'elm'].flatMap(theme =>
      ['light', 'dark'].map(mode => [
        { theme, mode },
        { html: `class=${mode}`, body: `class=theme-${theme}` },
      ]),
    ),
    edits: 2,
  },
  'two independent classes and a passing state': {
    css: `:root { ${DAY}; --gap: 1px } .ui-theme-dark { ${NIGHT} } .ui-theme-wide { --gap: 2px } .menu-open { --gap: 0px }`,
    themes: ['default', 'ui-theme-wide'].flatMap(theme =>
      ['light', 'dark'].map(mode => [{ theme, mode }, { html: `class="${theme} ui-theme-${mode}"` }]),
    ),
    edits: 0,
  },
  'an inverted part of the page': {
    css: `:where(:root), .k-light, .k-dark .k-flip { ${DAY} } .k-dark, .k-flip { ${NIGHT} }
      :where(:root), .k-light, .k-dark, .k-flip { --gap: 1px }`,
    themes: ['light', 'dark'].map(k => [{ k }, { html: `class=k-${k}` }]),
    edits: 0,
  },
  'a dark root with both modes by name': {
    css: `:root { ${NIGHT} } .light { ${DAY} } .dark { --bg: #111; --gap: initial }`,
    themes: [
      [{ theme: 'light' }, { html: 'class=light' }],
      [{ theme: 'dark' }, {}],
    ],
    starts: [1, 1],
    edits: 0,
  },
  'a wrapper': {
    css: `:root { --fg: grey } .ui-themes { --gap: 1px; line-height: 1 }
      .ui-themes[data-grey=warm] { --fg: tan } .ui-themes[data-grey=cool] { --fg: azure }`,
    themes: ['default', 'warm', 'cool'].map(grey => [{ grey }, { body: `class=ui-themes data-grey=${grey}` }]),
    starts: [0, 0],
    edits: 0,
  },
  'light-dark() with its color-scheme on the body': {
    css: 'body { color-scheme: light dark; --fg: light-dark(#111, #eee); color: var(--fg) }',
    themes: bySystem,
    edits: 1,
  },
}
