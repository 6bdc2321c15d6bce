export const nextTask = () => new Promise(resolve => setTimeout(resolve))

/** Collects garbage and lets finalizers run. A WeakRef keeps its target until the current task ends. */
export async function collectGarbage() {
  for (let pass = 0; pass < 3; pass++) {
    await nextTask()
    globalThis.gc()
  }
  await nextTask()
}

export async function isCollected(ref: WeakRef<object>) {
  await collectGarbage()
  return ref.deref() === undefined
}

/** How many bytes of the heap stay in use after `work`, for as long as what it returns is alive. */
export async function heapKeptBy(work: () => unknown) {
  await collectGarbage()
  const before = process.memoryUsage().heapUsed
  const kept = [await work()]
  await collectGarbage()
  const bytes = process.memoryUsage().heapUsed - before
  kept.pop()
  return bytes
}
