import { basename, dirname, relative, sep } from 'node:path'
import { readBlocks, type Block } from './css/blocks.js'
import { declareBlocks } from './css/declare.js'
import { readRegistry, registryItems } from './css/registry.js'
import { Draft } from './draft.js'
import { Files, type ThemeFile } from './input/files.js'
import { dig, isObject } from './input/json.js'
import { createDocumentReader, warnUnused, type DocumentReader, type TokenSet } from './json/documents.js'
import { declareFigma, isFigma } from './json/figma.js'
import { declareLooseSets } from './json/loose-sets.js'
import { declareResolver, isResolver } from './json/resolver.js'
import { declareStudio, isStudioIndex, setsOfSingleFile } from './json/studio.js'
import { problem, type Place } from './problems.js'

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
  if (named.has(file)) throw problem({ file: file.path, line: 1, column: 1 }, NO_TOKENS)
  draft.warn({ file: file.path }, 'No tokens found, so the file was passed over')
}

/** A set's name is its path without the ending. Files with no tokens are reported and dropped. */
function toSets(input: Input, files: ThemeFile[], folder?: string, isStudio = false): TokenSet[] {
  return files.flatMap(file => {
    const document = input.documents(file.json!, { file: file.path }, isStudio)
    const path = relative(folder ?? dirname(dirname(file.path)), file.path)
    const name = path.replace(/\.(jsonc?|tokens)$/i, '').replaceAll(sep, '/')
    if (document.tokens.length) return [{ name, document }]
    if (!isStudio) reportEmpty(input, file)
    return isStudio ? [{ name, document }] : []
  })
}

const isWithin = (folder: string, file: ThemeFile) => !relative(folder, file.path).startsWith(`..${sep}`)

function readStylesheets(input: Input): void {
  const files = take(input, file => file.json === undefined || registryItems(file.json).length)
  const isAlone = files.length === 1 && registryItems(files[0]!.json).length === 1
  const blocks = files.flatMap((file): Block[] => {
    const found = file.json
      ? readRegistry(file.json, file.path, isAlone, input.draft.warn)
      : readBlocks(file, input.draft.warn)
    if (!found.some(block => block.variables.length)) reportEmpty(input, file)
    return found
  })
  declareBlocks(input.draft, blocks)
}

function readResolvers(input: Input): void {
  const { draft, files, documents, left, named } = input
  const resolvers = take(input, file => isResolver(file.json))
  for (const { json } of resolvers) {
    if (isObject(json)) for (const used of declareResolver(draft, json, files, documents)) left.delete(used)
  }
  const unused = take(input, file => !named.has(file) && resolvers.some(({ path }) => isWithin(dirname(path), file)))
  for (const { document } of toSets(input, unused)) warnUnused(draft, document, 'No resolver uses this file')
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
export function readForms(paths: readonly string[]): { draft: Draft; place: Place } {
  if (!paths.length || paths.some(path => typeof path !== 'string')) {
    throw Error('importTheme takes the paths of one or more files or folders')
  }
  const draft = new Draft()
  const files = new Files(draft)
  const input: Input = { draft, files, documents: createDocumentReader(files), left: new Set(), named: new Set() }
  for (const path of paths) {
    const members = files.readFolder(path)
    if (members?.length === 0) throw problem({ file: path }, 'No tokens found: the folder has no .css or .json file')
    if (!members) input.named.add(files.read(path))
    for (const file of members ?? [files.read(path)]) input.left.add(file)
  }
  readStylesheets(input)
  readResolvers(input)
  readStudioFolders(input)
  readTokenFiles(input)
  return { draft, place: { file: paths.join(', ') } }
}
