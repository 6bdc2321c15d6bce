import { dig, entriesOf, isObject, placeOf, textOf, type Json, type JsonObject } from '../input/json.js'
import { describePlace, excerpt, problem, type Place } from '../problems.js'
import type { Warn } from '../warnings.js'
import { slug } from '../words.js'
import { themeLayer } from './at-rules.js'
import type { Block } from './blocks.js'
import { ROOT, type Mark } from './selectors.js'
import { CLASS } from './specificity.js'
import { cleanValue } from './text.js'

/** The themes of a shadcn registry, of a list of its items, or of one item. */
export function registryItems(json: Json | undefined): JsonObject[] {
  const items = dig(json, 'items')
  const all = Array.isArray(items) ? items : [json].flat()
  return all.filter(isObject).filter(item => isObject(item.cssVars ?? item.cssVarsV4))
}

function variablesAmongRules(rules: Json | undefined): string[] {
  return entriesOf(rules).flatMap(([key, inner]) => (key.startsWith('--') ? [key] : variablesAmongRules(inner)))
}

/** Reads items as the stylesheet that shadcn would write. Several themes each get a class `theme-<name>`. */
export function readRegistry(json: Json, file: string, isAlone: boolean, warn: Warn): Block[] {
  const seen = new Map<string, Place>()
  return registryItems(json).flatMap(item => {
    const label = textOf(item.name) ?? file.replace(/^.*[\\/]|\.\w+$/g, '')
    const text = `theme-${slug(label).replace(/^theme-/, '')}`
    const twin = seen.get(text)
    if (twin)
      throw problem(placeOf(item), `Two themes are named "${label}": see also ${describePlace(twin)}. Rename one`)
    seen.set(text, placeOf(item))
    const inRules = variablesAmongRules(item.css)
    if (inRules.length) warn('component', placeOf(item), 'Only "cssVars" is read, not "css". Left out', inRules)
    if (item.cssVars && item.cssVarsV4) {
      const older = entriesOf(item.cssVars).flatMap(([, values]) => entriesOf(values).map(([name]) => name))
      warn('replaced', placeOf(item), '"cssVarsV4" was read in place of these "cssVars"', older)
    }

    const vars = (item.cssVarsV4 ?? item.cssVars) as JsonObject
    return entriesOf(vars).flatMap(([section, values]): Block[] => {
      if (!isObject(values)) {
        warn('invalid', placeOf(vars), `"${section}" was left out: it is not under "theme", "light" or "dark"`)
        return []
      }
      const place = placeOf(values)
      const marks: Mark[] = isAlone ? [] : [{ attribute: 'class', text }]
      if (section === 'dark') marks.push({ attribute: 'class', text: section })
      const variables = entriesOf(values).flatMap(([name, value]) => {
        if (typeof value !== 'object') return { name: name.replace(/^--/, ''), value: cleanValue(String(value)), place }
        warn('invalid', place, `"${name}" was left out: ${excerpt(value)} is not a CSS value`)
        return []
      })
      const selectors = /^(theme|light|dark)$/.test(section)
        ? [{ ...ROOT, marks, specificity: CLASS * (marks.length + 1) }]
        : []
      return [
        { place, sheet: file, label: section, selectors, variables, layer: section === 'theme' ? themeLayer() : [] },
      ]
    })
  })
}
