export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

export function check(name, actual, expected) {
  if (actual !== expected) throw Error(`The work was not done: ${name} is ${actual}, not ${expected}`)
}

/**
 * Nanoseconds per call of `step`, which gets 1, 2, 3 and so on. During half a second of warm-up
 * the sample grows until it takes 50 ms, and the result is the median of nine such samples.
 */
export function time(step) {
  let steps = 0
  function sample(size) {
    const start = performance.now()
    for (let done = 0; done < size; done++) step(++steps)
    return performance.now() - start
  }
  let size = 1
  const warm = performance.now() + 500
  while (performance.now() < warm) if (sample(size) < 50) size *= 2
  const nanoseconds = median(Array.from({ length: 9 }, () => (sample(size) * 1e6) / size))
  return { nanoseconds, steps }
}
