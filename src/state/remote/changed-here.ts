/** At least this many more ids are remembered than there are rows. */
const SPARE = 1000

/**
 * Notes that a row was edited, pushed or removed here, which `Prefetched` has to know however much later it comes.
 * A feed removes rows without end, so the oldest ids are forgotten. As text, they keep nothing else alive.
 */
export function remember(ids: Set<string>, id: unknown, rowCount: number): void {
  const kept = rowCount + SPARE
  ids.delete(String(id))
  if (ids.add(String(id)).size > 2 * kept) for (const old of [...ids].slice(0, -kept)) ids.delete(old)
}
