declare const process: { env: { NODE_ENV?: string } }

/**
 * An error that always names the thing and the cause, and adds the cure in development. `cure` has
 * to test NODE_ENV itself, since that is what lets a production bundle drop its text.
 */
export function advise(message: string, cure: () => string | false): Error {
  try {
    const advice = cure()
    if (advice) message += `. ${advice}`
  } catch {
    // A page without a bundler has no `process`.
  }
  return Error(message)
}

const cures = {
  loop: 'A listener, effect or derived value keeps changing what it depends on. Write only when the value is not yet what it should be.',
  cycle: 'Move what the values in the cycle share into a store or another derived value.',
  copies:
    'A derived value or effect of one has read a store of the other, and will not see it change. Find them with `npm ls themebind`, and keep one.',
}

export function fault(kind: keyof typeof cures, message: string): Error {
  return advise(message, () => process.env.NODE_ENV !== 'production' && cures[kind])
}
