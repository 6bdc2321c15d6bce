import type { Tokens } from '../theme/tokens/types.js'
import type { ImportedAxes } from './assemble/axes.js'
import { buildDefinition, toTokens } from './assemble/definition.js'
import type { ImportOptions } from './css/chosen.js'
import { listWarnings } from './warnings.js'

/** A theme read from files. `axes` and `tokens` are options of `ThemeManager`. */
export interface ImportedTheme {
  /**
   * The ways in which the theme varies.
   *
   * @remarks
   * An axis's first value is the one that the base tokens describe. A modifier or group with one theme is no axis.
   *
   * The axis with light and dark values gets their colour schemes and the `'system'` preference. It starts on
   * `'system'`, unless a resolver names a `default`, daisyUI has no `prefersdark`, or the files start from dark. So if
   * the root is dark, and you import again after the command's steps have removed its query for light, give the axis
   * `default: 'system'` yourself.
   *
   * The names of Figma modes, Tokens Studio themes and registry items become lower-case axis values: `High Contrast` is
   * `high-contrast`.
   */
  readonly axes: ImportedAxes
  /**
   * The tokens, with their values in every theme.
   *
   * @remarks
   * A variable's name is the token's path joined with `-`, in the same case. Spaces become `-`.
   *
   * | Path in the file | Token | Variable |
   * | --- | --- | --- |
   * | `--card-foreground` | `vars['card-foreground']` | `--card-foreground` |
   * | `Input Field/Border` | `vars['Input-Field'].Border` | `--Input-Field-Border` |
   * | `color.accent.$root` | `vars.color.accent` | `--color-accent` |
   * | `color.accent.soft`, where `color.accent` has a value of its own | `vars.color['accent-soft']` | `--color-accent-soft` |
   */
  readonly tokens: Tokens
  /**
   * What was left out, repaired or assumed, each as `file:line:column: cause`.
   *
   * @remarks
   * Every token that is read is either emitted or named in a warning, which says what to do. The command prints first
   * those that change the result most.
   *
   * | Situation | Result |
   * | --- | --- |
   * | A value that is invalid for its type | A warning. The token is left out, and so are its aliases |
   * | A CSS rule that depends on more than a theme | A warning. Keep the rule in your stylesheet, and set `layer` |
   * | A token that only some themes have | A warning. It is `initial` in the others, which to CSS is unset |
   * | A file or set that no resolver or theme uses | A warning that names its tokens |
   * | A file that replaces another's values, with no theme between them | A warning. The later file wins |
   * | An empty CSS variable, or a `var()` that the files do not set | A warning. The value is kept |
   * | Aliases to nothing | An error that lists them all |
   * | A syntax error, a cycle, two tokens with one name, a named file with no tokens | An error |
   */
  readonly warnings: readonly string[]
}

/**
 * Reads theme files or folders, and gives the `axes` and `tokens` for a `ThemeManager`. `themebind import` runs this.
 *
 * @remarks
 * It rejects with the file, the place and the cause. Only the command prints the steps that adapt a stylesheet.
 *
 * A file's content tells its form. How CSS is read is told under `ImportOptions`, and names, axes and warnings under
 * `ImportedTheme`.
 *
 * | Form | Pass | What becomes an axis |
 * | --- | --- | --- |
 * | CSS: an app's or a library's | The stylesheets | Theme classes, `data-` attributes, `prefers-color-scheme` |
 * | shadcn registry | An item, or a registry of them | `light` and `dark`; several items, each as a class `theme-<name>` |
 * | Design Tokens (DTCG) 2025.10 and its drafts | The resolver, or the token files | Each modifier. With no resolver, files or folders named light and dark |
 * | Figma variables | The file of each mode | Each collection with several modes: `mode`, `mode-2`… |
 * | Tokens Studio | The single file, or the folder | Each group in `$themes`. With no themes, sets named light and dark |
 *
 * A folder is searched for `.css`, `.json`, `.jsonc` and `.tokens` files, leaving out `node_modules`, names that start
 * with a dot, and the command's own output. Sass, Less, JSON5, YAML and JavaScript are not read: compile or convert
 * them first. From Material Theme Builder, export "Web (CSS)", not JSON.
 *
 * **Encodings.** Files may be UTF-8 or UTF-16, with any line ending and with or without a byte-order mark. JSON may
 * have comments and trailing commas. Other bytes are read by the stylesheet's `@charset`, or else as Windows-1252 with
 * a warning.
 *
 * **Design Tokens.** Aliases stay aliases, and so follow the theme. `$type` inheritance, `$ref`, `$extends` and `$root`
 * work across the files of a resolver. A `$ref` may point to any place in a local file, and keys beside it override its
 * target. One to a URL is refused, and never fetched.
 *
 * | Type | CSS |
 * | --- | --- |
 * | `color` | In its own colour space, for all fourteen. sRGB is written in bytes where it fits them. An `alpha` beside `$value` applies |
 * | `dimension`, `duration`, `number`, `fontWeight` | `0.5rem`, `200ms`, `1.5`, `600`. A bare length is in pixels |
 * | `fontFamily` | A font stack, with quotes where they are needed. A `var()` is never quoted |
 * | `cubicBezier`, `border`, `shadow`, `transition` | The value of the CSS property |
 * | `gradient` | `linear-gradient(90deg, …)`, since the format has no direction |
 * | `strokeStyle` | The keyword. A dash pattern becomes `dashed`, with a warning |
 * | `typography` | A group: a token for each property, and `font` for the shorthand |
 * | Any other | As written if it is one CSS value, else a CSS string |
 *
 * What the format forbids gets a warning that names the token: an alias to another type, a missing or unknown part of a
 * composite, a colour component out of range. A colour far out of range, as with 0 to 255, gives way to its `hex` or is
 * left out. A missing `$type`, letter case, a bare length and any CSS unit get no warning.
 *
 * Modes that a vendor keeps in `$extensions`, such as Primer's `org.primer.overrides`, are not read. Style Dictionary's
 * files, with `value` and no types, are: a bare number under `size` is in rem, and one under `time` in ms, with a
 * warning.
 *
 * **Figma.** A number's scope gives its unit: per cent for opacity, none for font weight, and pixels for the rest, line
 * height included. With no single scope, the name decides (`opacity`, `weight`, `duration`, `z-index`, `ratio`,
 * `count`, `columns`), pixels are the fallback, and a warning lists those numbers.
 *
 * Collections with the same modes share an axis. An alias into another collection stays an alias if you import that
 * collection too.
 *
 * **Tokens Studio.** Both `value` and `$value` are read. Enabled sets override source sets, and otherwise
 * `tokenSetOrder` decides. Source sets are emitted too, since aliases point to them.
 *
 * | Written | Result |
 * | --- | --- |
 * | `{gap} * 2`, `roundTo({size} * 1.25 ^ 2, 1)` | Worked out for each theme. There are also `min`, `max`, `round`, `floor`, `ceil`, `abs`, `sqrt` and `pow` |
 * | `1rem + 4px` | `calc(1rem + 4px)` |
 * | `rgba({ink}, 0.5)`, and the modifiers lighten, darken, mix and alpha | The colour, worked out for each theme |
 * | A line height of `150%`, `1.5` or `24` | `1.5`, `1.5`, `24px`: from 4 up, a bare number is in pixels |
 * | A letter spacing of `-2%` | `-0.02em` |
 * | A weight of `Bold Italic` | `700`, and in typography also `fontStyle` |
 *
 * **Limits.** Input beyond these is refused, with the name of the limit.
 *
 * | What | Limit |
 * | --- | --- |
 * | Size of a file | 32 MB |
 * | Files in an import | 5,000 |
 * | Sources and references in a resolver | 20,000 |
 * | Nesting of JSON, CSS rules and brackets | 64 levels |
 * | Tokens and groups, after `$extends` | 200,000 |
 * | Axes | 200 |
 * | Values, counting each token in each theme that can change it | 1,000,000 |
 * | Chain of aliases, `$ref` or `$extends` | 100 |
 * | Characters read through aliases | 1,000,000 for one value, 100,000,000 in all |
 * | Terms in a calculation, counting operators and brackets | 1,000. Its token is left out |
 * | Combinations of the axes that change one token | 10,000 |
 * | Combinations in an audit | 10,000, and 20,000,000 when multiplied by the tokens |
 *
 * Values and tokens are counted in the text before it is parsed, and aliases before they are worked out. Without
 * `--json`, `themebind check` counts only the axes that can change a pair's colours. For scale, GitHub Primer has about
 * 1,400 tokens in 12 combinations, and tweakcn's registry has 72 combinations.
 */
export async function importTheme(paths: string | readonly string[], options?: ImportOptions): Promise<ImportedTheme> {
  const definition = buildDefinition([paths].flat(), options)
  return { axes: definition.axes, tokens: toTokens(definition), warnings: listWarnings(definition.warnings) }
}
