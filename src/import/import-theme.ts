import type { Tokens } from '../theme/tokens/types.js'
import type { ImportedAxes } from './assemble/axes.js'
import { buildDefinition, toTokens } from './assemble/definition.js'
import type { ImportOptions } from './css/chosen.js'
import { listWarnings } from './warnings.js'

/** A theme read from files. `axes` and `tokens` are options of `ThemeManager`. */
export interface ImportedTheme {
  readonly axes: ImportedAxes
  readonly tokens: Tokens
  /** What was left out, repaired or assumed, each as `file:line:column: cause`. */
  readonly warnings: readonly string[]
}

/**
 * Reads theme files or folders: CSS custom properties, shadcn registries, Design Tokens and their
 * resolvers, Figma variables and Tokens Studio. Rejects with the file, the place and the cause.
 */
export async function importTheme(paths: string | readonly string[], options?: ImportOptions): Promise<ImportedTheme> {
  const definition = buildDefinition([paths].flat(), options)
  return { axes: definition.axes, tokens: toTokens(definition), warnings: listWarnings(definition.warnings) }
}
