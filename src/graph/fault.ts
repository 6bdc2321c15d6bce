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
