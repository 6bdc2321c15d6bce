// Pages, actions and route handlers are bundled apart, so they meet in a global.
const rows = (globalThis.rows ??= new Map())
const seeded = (globalThis.seeded ??= new Set())

/** Each project starts with three issues. */
export const database = {
  async list(project) {
    if (!seeded.has(project)) {
      seeded.add(project)
      for (const n of [1, 2, 3]) await database.save(`${project}-${n}`, { project, title: `${project} ${n}` })
    }
    return structuredClone([...rows.values()].filter(row => row.project === project))
  },
  one: async id => structuredClone(rows.get(id)),
  save: async (id, fields) => rows.set(id, { ...rows.get(id), ...fields, id }).get(id),
  delete: async id => void rows.delete(id),
}
