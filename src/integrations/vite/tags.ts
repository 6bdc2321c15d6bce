import { toRules, writeScript } from '../next-themes/rules.js'
import type { ThemeProviderProps } from '../next-themes/types.js'

/** What the page needs of a manager. */
export interface Manager {
  script: string
  css: string
}

/** Both texts are safe inside their tags. A provider that finds the marked stylesheet leaves out its own. */
export function managerTags(managers: Manager[]): string[] {
  const tags = managers.flatMap(({ script, css }) => [
    `<script>${script}</script>`,
    `<style data-themebind-sheet>${css}</style>`,
  ])
  return [...new Set(tags)]
}

function writeAttribute([name, value]: [string, unknown]): string {
  if (typeof value === 'boolean' && !name.startsWith('data-')) return value ? ` ${name}` : ''
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return ''
  return ` ${name}="${String(value).replace(/[&"<>]/g, char => `&#${char.charCodeAt(0)};`)}"`
}

/** The script that the drop-in provider writes on a server, given these props. */
export function dropInTags(props: ThemeProviderProps): string[] {
  const { nonce, scriptProps } = props
  const attributes = Object.entries({ ...scriptProps, nonce: nonce ?? scriptProps?.nonce })
  return [`<script${attributes.map(writeAttribute).join('')}>${writeScript(toRules(props))}</script>`]
}
