/** Enough for an engine to compile a function, and for any ordinary computation. */
const SPARE_FRAMES = 2000

function descend(frames: number): number {
  return frames && descend(frames - 1) + 1
}

/**
 * Whether the stack has room to spare. If not, an error that was just caught may be an overflow that
 * says more about the caller than about the work, and must not be taken for the result of that work.
 */
export function hasRoom(): boolean {
  try {
    return descend(SPARE_FRAMES) > 0
  } catch {
    return false
  }
}
