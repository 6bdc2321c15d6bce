import type { DomOptions } from '../attachment.js'
import type { Axis } from '../axes.js'
import {
  READ_RENAMED,
  RESOLVE_AXES,
  SHOW_ATTRIBUTES,
  SHOW_COLOR_SCHEME,
  SHOW_DATA,
  SHOW_THEME_COLOR,
} from './parts.generated.js'
import { toScriptJson } from './script-json.js'

/**
 * Joins the parts that these options need. `entry` is the storage's expression for the entry named `key`.
 * The text holds nothing of a request, so its hash is constant.
 */
export function writeScript(axes: readonly Axis[], entry: string | undefined, dom: DomOptions): string {
  const table = (row: (axis: Axis) => unknown) => toScriptJson(axes.map(row))
  const show = (part: string, row: (axis: Axis) => unknown) => `(${part})(e,${table(row)});`

  const renames = axes.flatMap(({ key, renamed }) => renamed.map(pair => [key, ...pair]))
  let read = `key=>${entry}`
  if (renames.length) read = `(${READ_RENAMED})(${read},${toScriptJson(renames)})`

  let steps = axes.every(({ attributes }) => attributes.length < 2 && attributes[0] !== 'class')
    ? show(SHOW_DATA, axis => [axis.attributes[0], axis.texts])
    : show(SHOW_ATTRIBUTES, axis => [axis.attributes, axis.texts])
  if (dom.colorScheme) steps += show(SHOW_COLOR_SCHEME, axis => axis.schemes)
  if (dom.themeColor) steps += show(SHOW_THEME_COLOR, axis => axis.colors)

  const rules = table(axis => [axis.name, axis.key, axis.preferences, axis.default, axis.system])
  return `(e=>{${steps}})((${RESOLVE_AXES})(${rules},${read}))`
}
