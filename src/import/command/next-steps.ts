import { parse } from 'node:path'
import type { Advice } from '../draft.js'
import { printable } from '../problems.js'

/** What to do with the module `out`, and to the stylesheets that the app most likely keeps. */
export function printNextSteps(out: string, { edits, wrapper, unlayered }: Advice): string {
  const steps = [
    ...edits,
    ...(unlayered
      ? [`${printable(unlayered)}: Add \`@layer themebind;\` as the first line, so that its rules win`]
      : []),
    ...(wrapper ? [`Give <html> the class \`${printable(wrapper)}\``] : []),
  ].map((step, at) => `  ${at + 1}. ${step}\n`)
  const copy = steps.some(step => step.includes('node_modules'))
    ? ' Edit and load a copy of a file in node_modules.'
    : ''
  return `
Next, create a manager:

  import { ThemeManager } from 'themebind'
  import { axes, tokens } from './${printable(parse(out).name)}'

  export const themes = new ThemeManager({ axes, tokens, layer: 'themebind' })
${steps.length ? `\nIf your app still loads the CSS, do this in order.${copy}\n\n${steps.join('')}` : ''}
Then wrap your app in <ThemeProvider manager={themes}>, from 'themebind/next' or 'themebind/react'.
`
}
