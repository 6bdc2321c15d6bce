import type { ThemeProviderProps } from '../next-themes/types.js'

/** Options of the Vite plugin: `manager` or `nextThemes`. */
export type ThemebindOptions =
  | {
      /**
       * The file that exports your ThemeManager, or several, relative to Vite's root.
       *
       * @remarks
       * - The file runs in Node with the app's aliases, resolving plugins, `define` and `import.meta.env`, where `SSR`
       *   is true. Neither it nor what it imports may touch `window` or `document` as it loads.
       * - Editing it, or what it imports, reloads the page. A stylesheet that it imports is skipped, and updates in place.
       * - Node itself loads installed packages, except those of the app's dependencies that use themebind. List one that
       *   Node cannot load in Vite's `ssr.noExternal`.
       * - A file that is missing, throws or exports no manager fails the build. The dev server shows the error until
       *   the file is mended.
       */
      manager: string
      nextThemes?: undefined
    }
  | {
      /** The props that you give the `ThemeProvider` of `themebind/next-themes`. Pass `{}` if it has none. */
      nextThemes: Omit<ThemeProviderProps, 'children'>
      manager?: undefined
    }

type Check = [expected: string, test: (value: unknown) => boolean]

const isText = (value: unknown) => typeof value === 'string'
const isRecord = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value)
const isAttribute = (value: unknown) => isText(value) && /^(class|data-\S+)$/.test(value)

const TEXT: Check = ['a string', isText]
const FLAG: Check = ['true or false', value => typeof value === 'boolean']

const OPTIONS: Record<keyof ThemebindOptions, Check> = {
  manager: ["the path of a file, such as './src/themes.ts'", value => isText(value) && !!value],
  nextThemes: ["an object of the provider's props", isRecord],
}

const PROPS: Record<Exclude<keyof ThemeProviderProps, 'children'>, Check> = {
  attribute: [
    '"class", a name that starts with "data-", or a list of those',
    value => [value].flat().every(isAttribute),
  ],
  defaultTheme: TEXT,
  disableTransitionOnChange: FLAG,
  enableColorScheme: FLAG,
  enableSystem: FLAG,
  forcedTheme: TEXT,
  nonce: TEXT,
  scriptProps: ['an object of attributes', value => isRecord(value) && Object.keys(value).every(isAttributeName)],
  storageKey: TEXT,
  themes: ['a list of strings', value => Array.isArray(value) && value.every(isText)],
  value: ['an object of strings', value => isRecord(value) && Object.values(value).every(isText)],
}

function isAttributeName(name: string) {
  return /^[\w:.-]+$/.test(name)
}

function checkFields(fields: object, checks: Record<string, Check>, prefix: string) {
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue
    if (!Object.hasOwn(checks, name))
      throw Error(`themebind() has no option "${prefix}${name}". It has ${Object.keys(checks).join(', ')}.`)
    const [expected, test] = checks[name]!
    if (!test(value)) throw Error(`The option "${prefix}${name}" of themebind() must be ${expected}.`)
  }
}

/** A Vite config is often not type-checked, and a misspelt option would only show as a flash. */
export function checkOptions(options: ThemebindOptions): void {
  if (isRecord(options)) checkFields(options, OPTIONS, '')
  if (!options?.manager === !options?.nextThemes)
    throw Error(
      "themebind() takes either { manager: './src/themes.ts' } or { nextThemes: props }, the props of the drop-in provider.",
    )
  if (options.nextThemes) checkFields(options.nextThemes, PROPS, 'nextThemes.')
}
