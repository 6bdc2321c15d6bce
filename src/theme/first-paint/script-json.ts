/** JSON that cannot end a script element or open a comment in it. */
export function toScriptJson(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c')
}
