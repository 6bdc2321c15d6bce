/** The text of each file in `stories`, by its path from the project's root. */
export type Sources = Record<string, string>

export interface SourceFile {
  path: string
  code: string
}

/** What a Docs page says about the examples of one folder. All of it is read from their files. */
export interface Lesson {
  /** The lines between `#region lesson` and `#endregion`. */
  excerpts: SourceFile[]
  /** The files of the folder. */
  own: SourceFile[]
  /** What those import from other folders. */
  shared: SourceFile[]
  /** A module that runs the story of this export name, without Storybook. */
  exampleOf(exportName: string): SourceFile
}

const MANAGER = 'stories/theme/themes.ts'
const PAGE_STYLES = 'stories/ui/base.css'

const REGION = /^.*#region lesson.*\n([^]*?)\n.*#endregion.*$/gm
const MARKER = /^.*#(region lesson|endregion).*\n/gm
/** Imports, re-exports, and the scripts of workers. */
const RELATIVE_PATH = /(?:from |import |import\(|new URL\()'(\.[^'?]*)/g

const folderOf = (path: string) => path.replace(/[^/]*$/, '')

/** The model first, since the rest is built on it. Then the folder's namesake, and styles and data last. */
const rank = (path: string) =>
  [/\/model\.ts$/, /\/([^/]+)\/\1\.tsx$/, /\.tsx?$/, /./].findIndex(kind => kind.test(path))
const inOrder = (paths: Iterable<string>) => [...paths].sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))

function dedent(code: string) {
  const depth = Math.min(...code.match(/^ *(?=\S)/gm)!.map(spaces => spaces.length))
  return code.replace(RegExp(`^ {${depth}}`, 'gm'), '')
}

function resolve(sources: Sources, importer: string, specifier: string) {
  const base = new URL(specifier, `file:///${importer}`).pathname.slice(1)
  const path = ['', '.ts', '.tsx', '/index.ts'].map(ending => base + ending).find(path => path in sources)
  if (!path) throw Error(`${importer} imports "${specifier}", which is not a file in stories`)
  return path
}

function withImports(sources: Sources, paths: string[]) {
  const found = new Set(paths)
  for (const path of found)
    for (const [, specifier] of sources[path]!.matchAll(RELATIVE_PATH)) found.add(resolve(sources, path, specifier!))
  return found
}

/** The component that a story renders, or else that of its meta, and the file that it comes from. */
function findComponent(sources: Sources, storiesFile: string, exportName: string) {
  const text = sources[storiesFile]!
  const story = text.split(/^export /m).find(part => RegExp(`^const ${exportName}\\b`).test(part)) ?? ''
  const name = (/\brender:/.test(story) ? /render: \(\) => <(\w+) \/>/.exec(story) : /component: (\w+)/.exec(text))?.[1]
  const specifier = name && RegExp(`import {[^}]*(?<!as )\\b${name}\\b[^}]*} from '(\\.[^']*)'`).exec(text)?.[1]
  if (!specifier)
    throw Error(`${exportName} in ${storiesFile} must show one component, imported under its own name, with no props`)
  return { name, path: resolve(sources, storiesFile, specifier) }
}

/** Adds to a component's module what the preview puts round every story. */
function toExample(name: string, { path, code }: SourceFile): SourceFile {
  const lacks = (binding: string) => !RegExp(`^import {[^}]*\\b${binding}\\b`, 'm').test(code)
  const imports = [
    lacks('ThemeProvider') && "import { ThemeProvider } from 'themebind/react'",
    lacks('themes') && "import { themes } from '../theme/themes'",
    "import '../ui/base.css'",
  ]
  const example = `export default function Example() {
  return (
    <ThemeProvider manager={themes}>
      <${name} />
    </ThemeProvider>
  )
}`
  const heading = `// ${path}. The files that it imports are at the end of this page.`
  return { path, code: [heading, ...imports.filter(Boolean), code, example].join('\n') }
}

export function readLesson(sources: Sources, storiesFile: string): Lesson {
  const read = (path: string) => ({ path, code: sources[path]!.replace(MARKER, '') })
  const isOwn = (path: string) => path.startsWith(folderOf(storiesFile))
  const own = inOrder(Object.keys(sources).filter(path => isOwn(path) && !path.endsWith('.stories.tsx')))
  const imported = withImports(sources, [...own, MANAGER, PAGE_STYLES])
  return {
    excerpts: own.flatMap(path =>
      Array.from(sources[path]!.matchAll(REGION), ([, code]) => ({ path, code: dedent(code!) })),
    ),
    own: own.map(read),
    shared: [...imported]
      .filter(path => !isOwn(path))
      .sort()
      .map(read),
    exampleOf(exportName) {
      const { name, path } = findComponent(sources, storiesFile, exportName)
      return toExample(name, read(path))
    },
  }
}
