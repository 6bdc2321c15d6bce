// The parts of a manager's first-paint script. `npm run generate` turns each into text, with all that it imports.

import type { Axis } from '../axes.js'
import { writeAttributes, writeThemeColor } from '../document.js'
import type { Layer } from '../precedence.js'

type Read = (key: string) => string | null | undefined
/** Shows one axis, given its own data for that and the place of the value among its values. */
type Step<Data = never> = (data: Data, at: number) => unknown
type ScriptAxis = [Axis['name'], Axis['key'], Axis['preferences'], Axis['default'], Axis['system'], ...data: never[]]
/** What each value sets. Null leaves what an earlier axis has set, and '' clears. */
type Settings = (string | null)[]

/**
 * Takes each axis through the steps. It decides as precedence.ts does, before there is any force() or scope.
 * Every tag of this script in the page so far has a say, so the order in which they run decides nothing.
 */
export const paint = (axes: ScriptAxis[], read: Read, ...steps: Step[]) => {
  const layers: Layer[] = []
  for (const tag of [...document.scripts, document.currentScript] as HTMLScriptElement[]) {
    try {
      if (tag.text.trim() === (document.currentScript as HTMLScriptElement).text.trim())
        layers.unshift({ ...(JSON.parse(tag.dataset.themebind!) as Layer) })
    } catch {
      // A tag without data has no say.
    }
  }
  layers.sort((a, b) => b.depth - a.depth)
  axes.map(([name, key, preferences, fallback, system, ...data]) => {
    let value: ReturnType<Read>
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
    steps.map((step, at) => step(data[at]!, preferences.indexOf(value!)))
  })
}

export const readRenamed =
  (read: Read, renames: [key: string, old: string, current: string][]): Read =>
  key => {
    const text = read(key)
    return renames.find(rename => rename[0] === key && rename[1] === text)?.[2] ?? text
  }

/** `showAttributes` for axes that have one data attribute each. */
export const showData: Step<[attribute: string, texts: string[]]> = ([attribute, texts], at) =>
  document.documentElement.setAttribute(attribute, texts[at]!)

export const showAttributes: Step<[attributes: string[], texts: string[]]> = ([attributes, texts], at) =>
  writeAttributes(document.documentElement, attributes, texts[at], texts)

export const showColorScheme: Step<Settings> = (schemes, at) =>
  (document.documentElement.style.colorScheme = schemes[at] ?? document.documentElement.style.colorScheme)

export const showThemeColor: Step<Settings> = (colors, at) =>
  colors[at] === null || writeThemeColor(document, colors[at] || undefined)
