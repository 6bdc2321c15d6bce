import { darkVariant, type Block } from './blocks.js'
import { keyOf, readSelectors } from './selectors.js'

/**
 * Corrects how a stylesheet's classes and attributes are read. Each is given as a selector, such as `.dusk`.
 *
 * @remarks
 * Both commands take these as flags. Without them, a stylesheet is read as follows.
 *
 * In each theme, the page's content gets the values that a browser would give it with that theme's classes and
 * attributes on `<html>`. Specificity, order, layers and `!important` count, and `body` overrides `html`. Where the
 * result may differ, a warning names the variable. Between separate files, whose order in a page is unknown, a theme
 * beats an equal rule for the root.
 *
 * Variables keep their names and values, so `hsl(var(--primary))` and Tailwind's utilities go on working. Only comments
 * and line breaks are dropped. The one repair is to quote a font name that browsers reject, such as `Source Serif 4`.
 *
 * | In the file | Result |
 * | --- | --- |
 * | `:root`, `html`, `body`, `:host`, `@theme`, bare declarations | Base tokens |
 * | `.dark`, `.darkmode`, `@media (prefers-color-scheme: dark)` | The axis `theme`, or `mode` if another axis has that name |
 * | `light-dark()` with `color-scheme: light dark` | The same axis |
 * | `.night` or `[data-theme=acme-dark]` as the only theme, `[data-dark=true]` | The value for a dark system, under its own name |
 * | `.theme-moss`, `.theme-sand` | An axis named for the prefix, with the values `moss` and `sand` |
 * | `[data-brand=oak]` | The axis `brand`, if it overrides the page's variables or shares one with another value |
 * | `.dark, [data-theme=dark]` | One axis that sets both |
 * | `.theme-moss.dark`, `.dark .theme-moss` | A rule for both axes |
 * | Other media queries, `@supports`, `:lang()`, `:not()` of what is no theme | Left out, with a warning |
 * | Components, passing states, parts of a page | Left out, with a warning |
 *
 * Any other class that overrides the page's variables is judged by the first row that fits:
 *
 * | The class | Is |
 * | --- | --- |
 * | Is styled with more than colours, or extends such a class, as `.chip-red` does | A component |
 * | Is named for a state or a part: `.menu-open`, `.is-scrolled`, `.inverse`, `.section-dark` | No theme |
 * | Only shares the rules of a mode: `.dark, .promo` | No theme |
 * | Changes a colour, or a variable that another class changes | A theme |
 * | Is named for a preference, as `.compact` is, or is written `:root.name` | A theme |
 * | None of these | No theme |
 *
 * Two classes share an axis if no selector combines them, and one sets at least half the variables of the other.
 * Without a common prefix, a class must set most of the variables of a mode or a colour theme to join its axis.
 *
 * - **`@import`** counts only for files that you also pass.
 * - **The first value** is the one whose rules repeat the root. If neither `.light` nor `.dark` does, the page's
 *   background decides.
 * - **Only `.dark` has colours:** the axis has that one value.
 * - **A wrapper** that holds a library's tokens, such as `.radix-themes`, is taken for the root.
 * - **A theme for each mode,** such as Primer's `data-dark-theme`, is an axis that starts on the theme named for its
 *   mode.
 * - **`:root:not([data-theme])` and `[data-theme=auto]`** count only where the files have no rule for that mode by
 *   name, since a manager always sets the attribute.
 *
 * **Tailwind and daisyUI.** Keep `@theme` and `@plugin` in your own stylesheet, since Tailwind builds from them.
 *
 * | In the file | Result |
 * | --- | --- |
 * | `@theme default`, `--color-*: initial`, `prefix(tw)` | As in Tailwind: it gives way, it drops the colours so far, and it renames the variables of `@theme` |
 * | `@theme` inside a rule or query | It applies in every theme, as in Tailwind, with a warning |
 * | `@custom-variant dark`, `@variant dark` | The dark value, with the class or attribute that the variant names |
 * | `--spacing()` and Tailwind's other functions | Left out, with a warning |
 * | `@plugin "daisyui" { themes: … }` | The values of `theme`. For their tokens, also pass `node_modules/daisyui/themes.css` |
 * | `@plugin "daisyui/theme"`, or a copy such as `./daisyui-theme.js` | A value of `theme`, with its `default`, `prefersdark` and `color-scheme` |
 */
export interface ImportOptions {
  /** For each axis that is missed or wrongly grouped, a list of its values: `.compact, .roomy`. */
  readonly axis?: readonly string[]
  /** The classes and attributes that are no theme. */
  readonly skip?: readonly string[]
  /** The theme that a dark system starts on. It becomes the value `dark`. */
  readonly dark?: string
}

/** By a mark's key: the list that makes it a theme, or false. */
export type Chosen = Map<string, string | false>

export function choose(blocks: Block[], { axis = [], skip = [], dark }: ImportOptions) {
  const known = new Set(blocks.flatMap(block => block.selectors.flatMap(one => one.marks.map(keyOf))))
  function marksOf(list: string) {
    const marks = /^([\w\s.,:>\\-]|\[[^[\]]+\])+$/u.test(list)
      ? readSelectors(list, undefined).flatMap(one => one.marks)
      : []
    if (marks.length && marks.every(mark => known.has(keyOf(mark)))) return marks
    throw Error(`No rule sets variables for "${list}". Give classes or attributes, as in .dusk or [data-theme=dusk]`)
  }
  const chosen: Chosen = new Map()
  for (const list of axis) for (const mark of marksOf(list)) chosen.set(keyOf(mark), list)
  for (const mark of skip.flatMap(marksOf)) chosen.set(keyOf(mark), false)
  return { chosen, blocks: dark ? [darkVariant(marksOf(dark), blocks[0]!.place), ...blocks] : blocks }
}
