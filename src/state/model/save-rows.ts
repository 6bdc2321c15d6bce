import { sameItems } from '../same-in-order.js'
import type { Rows } from './rows.js'

/** Returns what gives the rows their present items and order again. Call that inside `hold`. */
export function saveRows<T, Id>(rows: Rows<T, Id>): () => void {
  const saved = new Map(Array.from(rows.current, ([id, { item }]) => [id, item]))
  return () => {
    for (const id of rows.current.keys()) if (!saved.has(id)) rows.put(id, undefined, Object.is)
    saved.forEach((item, id) => rows.put(id, item, Object.is))
    if (!sameItems([...rows.current.keys()], [...saved.keys()])) rows.reorder(saved.keys())
  }
}
