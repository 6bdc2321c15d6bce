/** Calls `work` this many frames before the stack's end, with `padding` words more in use. Says whether it threw. */
function throwsNearEnd(work, frames, padding) {
  const words = Array(padding).fill(0)
  let threw = false
  function descend() {
    try {
      descend()
    } catch {
      // This is the last frame.
    }
    if (frames-- !== 0) return
    threw = true
    try {
      Reflect.apply(work, undefined, words)
      threw = false
    } catch {
      // The app carries on.
    }
  }
  descend()
  return threw
}

/**
 * Overflows the stack at each point of some work in turn. `trial` sets the scene, hands the work to `nearEnd`, and
 * checks what is left. Returns how many trials threw.
 */
export function overflowEverywhere(trial) {
  // V8 needs much of the stack to compile a function, so a first call would overflow at its start many times over.
  trial(work => void work())
  let overflows = 0
  for (let frames = 0, passes = 0; passes < 30; frames++) {
    for (const padding of [0, 3, 6, 9]) {
      trial(work => {
        const threw = throwsNearEnd(() => work(), frames, padding)
        passes = threw ? 0 : passes + 1
        if (threw) overflows++
        return threw
      })
    }
  }
  return overflows
}
