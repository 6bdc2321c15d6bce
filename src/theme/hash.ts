/** The steps of FNV-1a, on UTF-16 units. */
export function hash(text: string): number {
  let sum = 0
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 16777619)
  return sum
}
