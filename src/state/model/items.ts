import { fault } from '../fault.js'
import { sameInOrder } from '../same-in-order.js'

/** Gives an item's id: a function, or the name of a property. */
export type Key<T, Id> = ((item: T) => Id) | keyof T

/** The function that finds an item's id, and throws for an item without one. */
export function toIdOf<T, Id>(key: Key<T, Id> = 'id' as keyof T): (item: T) => Id {
  return item => {
    const id = (typeof key === 'function' ? key(item) : item?.[key]) as Id
    if (id === undefined || id === null) throw fault('id', 'An item of a collection has no id')
    return id
  }
}

/** A copy of the item with the patch's properties. An instance of a class stays one. */
export function applyPatch<T>(item: T, patch: Partial<T>): T {
  const patched = { ...item, ...patch }
  const prototype = Object.getPrototypeOf(item) as object | null
  if (prototype === Object.prototype) return patched
  // Instances compare by identity, so a patch that changes nothing has to be caught here.
  return sameInOrder({ ...item }, patched) ? item : (Object.setPrototypeOf(patched, prototype) as T)
}
