declare const process: { env: { NODE_ENV?: string } }

/** Objects whose content is no field of theirs, so that JSON makes `{}` of them. */
const OPAQUE =
  /^\[object (RegExp|Error|DOMException|Promise|Weak\w+|ArrayBuffer|Blob|File|FormData|Headers|URLSearchParams)]$/

/** Names a part that JSON stores as null or `{}`. `part` is what `toJSON` made of `original`, if it has that. */
function nameLoss(holder: object, original: unknown, part: unknown): string | undefined {
  if (typeof part === 'number') return Number.isFinite(part) ? undefined : String(part)
  if (original instanceof Date && part === null) return 'an invalid Date'
  if (Array.isArray(holder) && ['undefined', 'function', 'symbol'].includes(typeof part))
    return `a list's ${typeof part}`
  return OPAQUE.exec(Object.prototype.toString.call(part))?.[1]
}

function createLossCheck() {
  const warned = new Set<string>()
  return (key: string, holder: Record<string, unknown>, field: string, part: unknown) => {
    const loss = nameLoss(holder, holder[field], part)
    if (!loss || warned.has(`${key} ${loss}`)) return
    // Stores may come and go without end.
    if (warned.add(`${key} ${loss}`).size > 100) warned.delete(warned.keys().next().value!)
    console.warn(
      `themebind: the store "${key}" holds ${loss}${field && ` at "${field}"`}, which JSON cannot keep. Convert it in toJson, and back in parse.`,
    )
  }
}

/** Warns once for each store and kind of loss. Production bundles drop it. */
const checkForLoss = /* @__PURE__ */ (() => {
  try {
    if (process.env.NODE_ENV !== 'production') return createLossCheck()
  } catch {
    // A page without a bundler has no `process`.
  }
})()

/** The entry for a store's value. It throws for a Map or a Set, which `JSON.stringify` would empty without a word. */
export function stringify<T>(key: string, value: T, toJson?: (value: T) => unknown): string | undefined {
  const isUpdater = typeof value === 'function'
  return JSON.stringify(
    toJson && !isUpdater ? toJson(value) : value,
    function (this: Record<string, unknown>, field, part: unknown) {
      if (part instanceof Map || part instanceof Set || isUpdater)
        throw TypeError(`Cannot store a ${(part as object).constructor.name} in "${key}"`)
      checkForLoss?.(key, this, field, part)
      return part
    },
  )
}
