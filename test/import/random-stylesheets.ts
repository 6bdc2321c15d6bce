import fc from 'fast-check'

/** A variable uses only those before it, so that no sheet has a cycle. */
export const NAMES = ['a', 'b', 'c', 'd']

const oneOf = text => fc.constantFrom(...text.split(/\s*\|\s*/))

const root = oneOf(':root | :root | :root | html | body | :where(:root) | html:root | :is(html, #app) | html body | *')
const theme =
  oneOf(`.dark | .dark | .light | html.dark | :root.dark | .dark body | :where(.dark) | :is(.dark, .theme-moss)
  | .theme-moss | .theme-sand | .theme-moss.dark | .compact | [data-theme=dark] | [data-theme="light"] | [data-theme=sepia]
  | [data-brand=oak] | html[data-brand='elm'] | [data-brand=oak].dark | [data-brand] | .dark * | html.dark > *`)
const negated =
  oneOf(`:root:not(.dark) | html:not(.light) | :root:not([data-theme=light]) | :root:not(.dark, .theme-moss)
  | :root:not(.dark.theme-moss) | :root:not(:not(.dark)) | .theme-sand:not(.dark) | html:not(.dark) body
  | :where(:root:not([data-brand=oak]))`)
const awkward =
  oneOf(`body.dark | .dark .theme-moss | :root:not([data-theme]) | [data-theme=auto] | :root:not(:lang(en))
  | :root:lang(en) | :root:not(.no-js) | :not(.dark) | :host | body:not(.dark) | .dark :root | main | .dark-theme`)
const component = oneOf('.card | .card-wide | .dark .card | button | .card[data-size=s] | a:hover | ::backdrop')

const selector = fc.oneof(
  { arbitrary: root, weight: 8 },
  { arbitrary: theme, weight: 12 },
  { arbitrary: negated, weight: 3 },
  { arbitrary: awkward, weight: 1 },
  { arbitrary: component, weight: 2 },
)

const wrapper = fc.oneof(
  { arbitrary: oneOf('@layer one | @layer two | @layer three | @layer one.inner | @layer'), weight: 8 },
  {
    arbitrary: oneOf(`@media (prefers-color-scheme: dark) | @media (prefers-color-scheme: dark) | @media screen
      | @media (prefers-color-scheme: light) | @media not all and (prefers-color-scheme: dark) | @media print, screen`),
    weight: 6,
  },
  { arbitrary: oneOf('@media (min-width: 100px) | @media print | @supports (color: red)'), weight: 1 },
)

const byte = fc.integer({ min: 16, max: 255 }).map(number => `#${number.toString(16).repeat(3)}`)

const declaration = fc
  .record({ at: fc.nat(NAMES.length - 1), other: fc.nat(2), kind: fc.nat(15), one: byte, two: byte, weight: fc.nat(9) })
  .map(({ at, other, kind, one, two, weight }) => {
    const used = at && NAMES[other % at]
    const special = [`light-dark(${one}, ${two})`, used && `var(--${used})`, used && `var(--${used}, ${one})`][kind]
    return `--${NAMES[at]}: ${special || one}${weight ? '' : ' !important'};`
  })

const rule = fc
  .record({
    wrappers: fc.oneof(fc.constant([]), fc.array(wrapper, { minLength: 1, maxLength: 2 })),
    selectors: fc.oneof(
      selector,
      selector,
      fc.tuple(selector, selector).map(list => list.join(', ')),
    ),
    declarations: fc.array(declaration, { minLength: 1, maxLength: 3 }),
    extra: fc.oneof(
      { arbitrary: fc.constant(''), weight: 8 },
      oneOf('color-scheme: dark; | color-scheme: light; | color-scheme: light dark; | padding: 1px;'),
      fc
        .tuple(oneOf('&.dark | &:not(.dark) | & body | @media (prefers-color-scheme: dark)'), declaration)
        .map(([head, body]) => `${head} { ${body} }`),
    ),
  })
  .map(({ wrappers, selectors, declarations, extra }) =>
    wrappers.reduce((inner, head) => `${head} { ${inner} }`, `${selectors} { ${declarations.join(' ')} ${extra} }`),
  )

const stylesheet = fc
  .tuple(
    oneOf(
      ' | @layer two, one; | @layer three, one.inner, two; | .card { display: flex } | :root { color-scheme: light dark }',
    ),
    fc.array(rule, { minLength: 2, maxLength: 6 }),
  )
  .map(([first, rules]) => [first, ...rules].join('\n'))

export const randomStylesheets = (seed, numRuns) => fc.sample(stylesheet, { seed, numRuns, unbiased: true })
