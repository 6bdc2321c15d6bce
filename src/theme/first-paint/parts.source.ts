// The parts of a manager's first-paint script. `npm run generate` turns each into text, with all that it imports.

import type { Axis } from '../axes.js'
import { writeAttributes, writeThemeColor } from '../document.js'
import type { Layer } from '../precedence.js'

type Read = (key: string) => string | null | undefined
type ScriptAxis = [Axis['name'], Axis['key'], Axis['preferences'], Axis['default'], Axis['system']]
/** For each axis, what each of its values stands for. */
type Table = (string | undefined)[][]

/**
 * The place of the value to show among each axis's values: precedence.ts, before there is any force() or scope.
 * Every tag of this script in the page so far has a say, so the order in which they run decides nothing.
 */
export const resolveAxes = (axes: ScriptAxis[], read: Read): number[] => {
  const layers: Layer[] = []
  for (const tag of [...document.scripts, document.currentScript] as HTMLScriptElement[]) {
    try {
      if (tag.text === (document.currentScript as HTMLScriptElement).text)
        layers.unshift({ ...(JSON.parse(tag.dataset.themebind!) as Layer) })
    } catch {
      // A tag without data has no say.
    }
  }
  layers.sort((a, b) => b.depth - a.depth)
  return axes.map(([name, key, preferences, fallback, system]) => {
    let value
    try {
      value = read(key)
    } catch {
      // Blocked storage holds nothing.
    }
    value = [
      ...layers.map(layer => layer.forced?.[name]),
      value,
      ...layers.map(layer => layer.initial?.[name]),
      fallback,
    ].find(each => preferences.includes(each!))
    if (system && value === 'system')
      value = system.find(([query]) => window.matchMedia?.(query).matches)?.[1] ?? preferences[0]
    return preferences.indexOf(value!)
  })
}

export const readRenamed =
  (read: Read, renames: [key: string, old: string, current: string][]): Read =>
  key => {
    const text = read(key)
    return renames.find(rename => rename[0] === key && rename[1] === text)?.[2] ?? text
  }

/** `showAttributes` for axes that have one data attribute each. */
export const showData = (shown: number[], axes: [attribute: string, texts: string[]][]) =>
  axes.map(([attribute, texts], at) => document.documentElement.setAttribute(attribute, texts[shown[at]!]!))

export const showAttributes = (shown: number[], axes: [attributes: string[], texts: string[]][]) =>
  axes.map(([attributes, texts], at) => writeAttributes(document.documentElement, attributes, texts[shown[at]!], texts))

export const showColorScheme = (shown: number[], schemes: Table) =>
  (document.documentElement.style.colorScheme = schemes.reduce((last, list, at) => list[shown[at]!] ?? last, ''))

export const showThemeColor = (shown: number[], colors: Table) =>
  writeThemeColor(
    document,
    colors.reduce<string | undefined>((last, list, at) => list[shown[at]!] || last, undefined),
  )
