import { basename, dirname, relative, resolve, sep } from 'node:path'
import type { ImportOptions } from './css/chosen.js'
import { declareStylesheets } from './css/declare.js'
import { readRegistry, registryItems } from './css/registry.js'
import { readStylesheets } from './css/stylesheets.js'
import { Draft } from './draft.js'
import { Files, type ThemeFile } from './input/files.js'
import { dig, isObject } from './input/json.js'
import { formByEnding, formOfJson, preprocessorOf } from './input/other-forms.js'
import { createDocumentReader, warnUnused, type DocumentReader, type TokenSet } from './json/documents.js'
import { declareFigma, isFigma } from './json/figma.js'
import { declareLooseSets } from './json/loose-sets.js'
import { declareResolver, isResolver } from './json/resolver.js'
import { declareStudio, isStudioIndex, setsOfSingleFile } from './json/studio.js'
import { problem } from './problems.js'
import { explainFailure } from './warnings.js'

const NO_TOKENS = 'No tokens found. Expected CSS custom properties, "cssVars", or objects with a "$value" or "value"'

/** The files of one import, as the readers take their share of them. */
interface Input {
  draft: Draft
  files: Files
  documents: DocumentReader
  left: Set<ThemeFile>
  /** The files that the user named, as opposed to those found in a folder. */
  named: Set<ThemeFile>
}

function take({ left }: Input, test: (file: ThemeFile) => unknown): ThemeFile[] {
  return [...left].filter(file => test(file) && left.delete(file))
}

function reportEmpty({ draft, named }: Input, file: ThemeFile): void {
  const form = formOfJson(file.json) ?? preprocessorOf(file) ?? formByEnding(file.path)
  const imports = draft.warnings.filter(({ kind, place }) => kind === 'unread' && place.file === file.path)
  if (named.has(file))
    throw explainFailure({ file: file.path, line: 1, column: 1 }, form ?? NO_TOKENS, form ? [] : imports)
  draft.warn(form ? 'unread' : 'passed', { file: file.path }, form ?? 'No tokens found, so the file was passed over')
}

const isWithin = (folder: string, file: ThemeFile) => !relative(folder, file.path).startsWith(`..${sep}`)

/** The nearest folder that holds all the files. */
function commonFolder(files: ThemeFile[]): string {
  let folder = dirname(resolve(files[0]?.path ?? '.'))
  for (const file of files) while (!isWithin(folder, file)) folder = dirname(folder)
  return folder
}

/** A set's name is its path without the ending. Files with no tokens are reported and dropped. */
function toSets(input: Input, files: ThemeFile[], folder = commonFolder(files), isStudio = false): TokenSet[] {
  return files.flatMap(file => {
    const document = input.documents(file.json!, { file: file.path }, isStudio)
    const path = relative(folder, file.path)
    const name = path.replace(/\.(jsonc?|tokens)$/i, '').replaceAll(sep, '/')
    if (document.tokens.length) return [{ name, document }]
    for (const [id, value] of document.data) input.draft.data.set(id, value)
    if (!isStudio) reportEmpty(input, file)
    return isStudio ? [{ name, document }] : []
  })
}

function readCss(input: Input, options: ImportOptions): void {
  const { warn } = input.draft
  const sheets = take(input, file => file.json === undefined)
  const registries = take(input, file => registryItems(file.json).length)
  const isAlone = !sheets.length && registries.length === 1 && registryItems(registries[0]!.json).length === 1
  const { blocks: own, importers, ...read } = readStylesheets(sheets, warn)
  const blocks = [...own, ...registries.flatMap(file => readRegistry(file.json!, file.path, isAlone, warn))]
  const filled = new Set(blocks.filter(block => block.variables.length).map(block => block.place.file))
  for (const file of [...sheets, ...registries]) {
    const form = file.json ? undefined : preprocessorOf(file)
    if (!filled.has(file.path) && !importers.has(file)) reportEmpty(input, file)
    else if (form) warn('unread', { file: file.path }, `Only its plain CSS was read. ${form}`)
  }
  declareStylesheets(input.draft, { ...read, blocks }, options)
}

function readResolvers(input: Input): void {
  const { draft, files, documents, left, named } = input
  const resolvers = take(input, file => isResolver(file.json))
  for (const { json } of resolvers) {
    if (isObject(json)) for (const used of declareResolver(draft, json, files, documents)) left.delete(used)
  }
  const unused = take(input, file => !named.has(file) && resolvers.some(({ path }) => isWithin(dirname(path), file)))
  for (const { document } of toSets(input, unused)) {
    warnUnused(draft, document, 'No resolver uses this file', `${document.place.file}. Add that file to the resolver`)
  }
}

function readStudioFolders(input: Input): void {
  const indexes = take(input, isStudioIndex)
  for (const folder of new Set(indexes.map(file => dirname(file.path)))) {
    const own = indexes.filter(file => dirname(file.path) === folder)
    const members = take(input, file => isWithin(folder, file))
    const place = { file: own[0]!.path }
    if (!members.length) throw problem(place, `${basename(place.file)} holds no tokens. Import its folder`)
    declareStudio(input.draft, toSets(input, members, folder, true), {
      themes: own.find(file => Array.isArray(file.json))?.json,
      order: own.map(file => dig(file.json, 'tokenSetOrder')).find(Boolean),
    })
  }
}

function readTokenFiles(input: Input): void {
  const { draft, documents, left } = input
  for (const file of left) {
    const sets = setsOfSingleFile(file.json!, documents, left.size === 1)
    if (!sets) continue
    left.delete(file)
    if (!sets.some(set => set.document.tokens.length)) reportEmpty(input, file)
    declareStudio(draft, sets, {
      themes: dig(file.json, '$themes'),
      order: dig(file.json, '$metadata', 'tokenSetOrder'),
    })
  }
  const sets = toSets(input, [...left])
  declareFigma(draft, sets.filter(isFigma))
  declareLooseSets(
    draft,
    sets.filter(set => !isFigma(set)),
  )
}

/** Reads files and folders, and hands each file to the reader of its form. */
export function readForms(paths: readonly string[], options: ImportOptions): Draft {
  if (!paths.length || paths.some(path => typeof path !== 'string')) {
    throw Error('importTheme takes the paths of one or more files or folders')
  }
  const draft = new Draft()
  const files = new Files(draft)
  const input: Input = { draft, files, documents: createDocumentReader(files), left: new Set(), named: new Set() }
  for (const path of paths) {
    const members = files.readFolder(path)
    if (members?.length === 0) {
      const inside = draft.warnings.filter(({ place }) => !relative(path, place.file).startsWith('..'))
      throw explainFailure({ file: path }, 'No tokens found: the folder has no .css or .json file', inside)
    }
    if (!members) input.named.add(files.read(path))
    for (const file of members ?? [files.read(path)]) input.left.add(file)
  }
  readCss(input, options)
  readResolvers(input)
  readStudioFolders(input)
  readTokenFiles(input)
  return draft
}
