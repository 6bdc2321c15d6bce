import { parse } from 'node:path'
import { printable } from '../problems.js'

/** What to do with the module `out`, after importing a stylesheet that the app most likely keeps. */
export function printNextSteps(out: string, stylesheet: string): string {
  return `
Next, create a manager:

  import { ThemeManager } from 'themebind'
  import { axes, tokens } from './${printable(parse(out).name)}'

  export const themes = new ThemeManager({ axes, tokens, layer: 'themebind' })

If your app still loads ${printable(stylesheet)}, make this its first line, so that its rules win:

  @layer themebind;

Then wrap your app in <ThemeProvider manager={themes}>, from 'themebind/next' or 'themebind/react'.
`
}
