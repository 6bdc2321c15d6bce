import { writeAttributes, writeColorScheme } from '../../theme/document.js'
import { toScriptJson } from '../../theme/first-paint/script-json.js'
import { PAINT } from './first-paint.generated.js'
import type { ThemeProviderProps } from './types.js'

/** The provider's props with their defaults: all that the script and the runtime go by. */
export interface Rules {
  key: string
  themes: string[]
  attributes: string[]
  /** The `value` prop as entries, so that no theme name is taken for a property of Object. */
  value: [theme: string, text: string][] | undefined
  defaultTheme: string
  forcedTheme: string | undefined
  enableSystem: boolean
  enableColorScheme: boolean
}

export function toRules({
  storageKey: key = 'theme',
  themes = ['light', 'dark'],
  attribute = 'data-theme',
  value,
  enableSystem = true,
  defaultTheme = enableSystem ? 'system' : 'light',
  forcedTheme,
  enableColorScheme = true,
}: ThemeProviderProps): Rules {
  return {
    key,
    themes,
    attributes: [attribute].flat(),
    value: value && Object.entries(value),
    defaultTheme,
    forcedTheme,
    enableSystem,
    enableColorScheme,
  }
}

/** Any name is a theme, except an unlisted one that would become several classes: that is garbage. */
export function chooseTheme(
  { themes, attributes, value, defaultTheme }: Rules,
  stored: string | null | undefined,
): string {
  const listed = [...themes, ...(value?.map(([theme]) => theme) ?? [])]
  return stored && (listed.includes(stored) || !attributes.includes('class') || !/\s/.test(stored))
    ? stored
    : defaultTheme
}

/** Writes a theme to `<html>` and returns its text, which the next call takes off again as `previous`. */
export function showTheme(rules: Rules, theme: string, previous: string | undefined): string | undefined {
  const { value } = rules
  const root = document.documentElement
  const text = (value ? value.find(([name]) => name === theme)?.[1] : theme) || undefined
  writeAttributes(root, rules.attributes, text, [...(value?.map(([, other]) => other) ?? rules.themes), previous ?? ''])
  if (rules.enableColorScheme)
    writeColorScheme(
      root,
      [theme, rules.defaultTheme].find(name => name === 'light' || name === 'dark'),
    )
  return text
}

export function writeScript(rules: Rules): string {
  return `(${PAINT})(${toScriptJson(rules)})`
}
