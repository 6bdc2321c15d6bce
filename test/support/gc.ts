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
