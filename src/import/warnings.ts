import { groupBy } from './group-by.js'
import { describeProblem, quoteAll, type Place } from './problems.js'

interface Kind {
  /** What the user will see. */
  title: string
  /** What to do about it. */
  advice: string
  /** Whether its warnings stand without the advice, which only the command's heading then gives. */
  isBare?: boolean
}

/** The kinds of warning, those that change the result most first. */
export const KINDS = {
  unread: {
    title: 'Files were not read, so their tokens are missing',
    advice: 'Pass each as CSS or JSON, if it holds tokens',
    isBare: true,
  },
  invalid: {
    title: 'Tokens have no usable value, and are missing',
    advice: 'Correct the value, or set the variable in your own CSS',
  },
  condition: {
    title: 'Rules for the page depend on more than a theme, and were left out',
    advice:
      "Keep the rule in your own CSS, and set the manager's `layer`: without a layer, the generated rule overrides it. If it is a theme, name it with --axis",
  },
  overridden: {
    title: "A theme's values never show, since a rule for every theme wins",
    advice:
      'Move the theme after that rule and into its layer, or write `.name body` if that rule is for <body>. Then import again',
  },
  hoisted: {
    title: 'Tailwind applies every @theme in every theme',
    advice: 'Write the variables straight into the rule for their theme, with no @theme round them, and import again',
  },
  replaced: {
    title: 'Files give one token different values, and only the last shows',
    advice: 'If they are alternatives, import one of them, or make each a theme with a selector or a resolver',
    isBare: true,
  },
  format: {
    title: 'Tokens break the Design Tokens format, and may not look as meant',
    advice: 'Correct the token in its file',
  },
  unit: {
    title: 'Numbers have no unit, and were given one',
    advice: 'Where that is wrong, give the number a unit, or a scope in Figma',
    isBare: true,
  },
  unused: {
    title: 'Sets belong to no theme, so their tokens are missing',
    advice: 'To import one, list it in the resolver or in $themes',
  },
  unset: {
    title: 'Tokens are unset in some themes, where a var() of them gives its fallback',
    advice: 'If that is not meant, give them a value in the base theme',
  },
  outside: {
    title: 'Tokens use variables from elsewhere, and are invalid without them',
    advice: "Import the file that sets the variable, or set it on <html>, as with a font loader's class",
  },
  moved: {
    title: 'Rules for other elements now apply to <html>, where the manager sets the theme',
    advice: 'Have your rules look for the theme on <html>, as the steps of `themebind import --out` say',
  },
  system: {
    title: 'Colours follow the theme where the files follow the system, or the reverse',
    advice: 'Give each theme its own color-scheme and its own values',
  },
  start: {
    title: 'The files name no default for an axis',
    advice: 'To start on another value, give the axis a `default` where you create the manager',
  },
  approximate: {
    title: 'Values were repaired or approximated',
    advice: 'Check that the result is what you meant',
  },
  component: {
    title: 'Variables of components and passing states are not tokens, and were left out',
    advice: 'Keep the stylesheet for them. If one is a theme, name it with --axis',
  },
  spelling: {
    title: 'A theme has two spellings, and the manager sets one',
    advice: 'Use the first in your own rules',
  },
  passed: {
    title: 'Some content holds no tokens, and was passed over',
    advice: 'If it is meant as a token, give it a "$value"',
  },
} as const satisfies Record<string, Kind>

export type WarningKind = keyof typeof KINDS

export interface Warning {
  kind: WarningKind
  place: Place
  cause: string
  /** The tokens that it is about, listed after the cause. */
  names: readonly string[]
}

export type Warn = (kind: WarningKind, place: Place, cause: string, names?: Iterable<string>) => void

/** A longer list goes on in another warning, so that none outgrows a few lines of a terminal. */
const MOST_NAMES = 25

export function splitWarning(warning: Warning): Warning[] {
  const count = Math.ceil(warning.names.length / MOST_NAMES) || 1
  return Array.from({ length: count }, (_, at) => ({
    ...warning,
    names: warning.names.slice(at * MOST_NAMES, (at + 1) * MOST_NAMES),
  }))
}

/** `file:line:column: cause`, with the first `most` names. */
export function describeWarning({ place, cause, names }: Warning, most = Infinity): string {
  return describeProblem(place, names.length ? `${cause}: ${quoteAll(names, most)}` : cause)
}

/** Warnings as `importTheme` gives them: each stands alone, with its advice. */
export function listWarnings(warnings: readonly Warning[]): string[] {
  return warnings.flatMap(splitWarning).map(warning => {
    const { advice, isBare }: Kind = KINDS[warning.kind]
    return isBare ? describeWarning(warning) : `${describeWarning(warning)}. ${advice}`
  })
}

/** An error that stops the import, followed by the warnings that may say why. */
export function explainFailure(place: Place, cause: string, warnings: readonly Warning[]): Error {
  const alike = groupBy(warnings, warning => JSON.stringify([warning.cause, warning.names]))
  const lines = Array.from(alike.values(), ([first, ...rest]) => {
    const more = rest.length ? `. The same goes for ${rest.length} more` : ''
    return describeWarning(first!, MOST_NAMES) + more
  })
  const advice = new Set(warnings.flatMap(({ kind }) => ('isBare' in KINDS[kind] ? [] : KINDS[kind].advice)))
  return Error([describeProblem(place, cause), ...lines, ...advice].join('\n'))
}
