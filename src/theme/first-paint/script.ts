import type { DomOptions } from '../attachment.js'
import type { Axis } from '../axes.js'
import {
  PAINT,
  READ_RENAMED,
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
  const renames = axes.flatMap(({ key, renamed }) => renamed.map(pair => [key, ...pair]))
  let read = `key=>${entry}`
  if (renames.length) read = `(${READ_RENAMED})(${read},${toScriptJson(renames)})`

  // The last axis to give a setting wins, so the first clears what an earlier script may have left.
  const settings = (list: 'schemes' | 'colors') => (axis: Axis) =>
    axis[list].map(setting => setting || (axis === axes[0] ? '' : null))
  const steps: [text: string, data: (axis: Axis) => unknown][] = [
    axes.every(({ attributes }) => attributes.length < 2 && attributes[0] !== 'class')
      ? [SHOW_DATA, axis => [axis.attributes[0], axis.texts]]
      : [SHOW_ATTRIBUTES, axis => [axis.attributes, axis.texts]],
  ]
  if (dom.colorScheme) steps.push([SHOW_COLOR_SCHEME, settings('schemes')])
  if (dom.themeColor) steps.push([SHOW_THEME_COLOR, settings('colors')])

  const rows = axes.map(axis => [
    axis.name,
    axis.key,
    axis.preferences,
    axis.default,
    axis.system,
    ...steps.map(([, data]) => data(axis)),
  ])
  return `(${PAINT})(${toScriptJson(rows)},${read},${steps.map(([text]) => text).join()})`
}
