// A library that exports what it made, and leaves the types of its declarations to the compiler.
import { deepStrictEqual as same } from 'node:assert'
import { createCollection, createEmitter, createStore, createViewModel, derive, ThemeManager } from 'themebind'

export const rows = { ...createCollection({ items: [{ id: 1 }] }), name: 'rows' }
export const { query, get } = rows
export const model = createViewModel({
  select: (id: number) => rows.require(id),
  actions: { remove: (_row, id) => rows.remove(id), move: (_row, id, by: number) => id + by },
})
export const { remove, move } = model.for(1).actions
export const constant = <T>(value: T) => createViewModel({ select: () => value })
export const later = createViewModel({ select: async () => 1 })
export const count = { ...createStore(1) }
export const double = derive(() => count.getSnapshot() * 2)
export const events = createEmitter<{ done(): void }>()
export const themes = new ThemeManager({ axes: { look: { values: ['a', 'b'] } } })
export const snapshot = themes.getSnapshot()
export class AppThemes extends ThemeManager {}

same([query().getSnapshot(), move(1), constant('a').for().getSnapshot().data], [[1], { ok: true, value: 2 }, 'a'])
