import { check, median } from '../measure.js'

const reply = async () => {}
const refuse = () => Promise.reject('Refused')

/** Nanoseconds per awaited call of `step`: the median of nine samples, after three that warm up. */
async function timeAwaited(step, size) {
  let steps = 0
  const samples = []
  while (samples.length < 12) {
    const start = performance.now()
    for (let done = 0; done < size; done++) await step(++steps)
    samples.push(((performance.now() - start) * 1e6) / size)
  }
  return { nanoseconds: median(samples.slice(3)), steps }
}

const list = (count, n = () => 0) => Array.from({ length: count }, (_, id) => ({ id, labels: ['bug'], n: n(id) }))

/** A collection with a view on every row, and how often those have been notified. */
async function viewed(count) {
  const { createRemoteCollection, createRemoteViewModel } = await import('themebind/remote')
  const rows = createRemoteCollection({ items: list(count), load: () => check('loads', 1, 0) })
  const model = createRemoteViewModel({ select: id => rows.require(id).n })
  let calls = 0
  for (const id of rows.ids.getSnapshot()) model.for(id).subscribe(() => calls++)
  return { rows, calls: () => calls }
}

/** A list of every row comes, in which the first `changed` differ. */
const refetching = (count, changed) => ({
  async themebind() {
    const { rows, calls } = await viewed(count)
    const refetch = step => rows.fetch(() => list(count, id => (id < changed ? step : 0)), { replace: true })
    const { nanoseconds, steps } = await timeAwaited(refetch, 3)
    check('calls', calls(), steps * changed)
    return { ns: nanoseconds }
  },
})

/** 100 rows, evenly spread, take turns at `change`, and each turn notifies `notices` times. */
const changing = (count, notices, change, prepare) => ({
  async themebind() {
    const { rows, calls } = await viewed(count)
    prepare?.(rows)
    const { nanoseconds, steps } = await timeAwaited(
      step => change(rows, ((step * 7919) % 100) * (count / 100), step),
      5000,
    )
    check('calls', calls(), steps * notices)
    return { ns: nanoseconds }
  },
})

const edit = (rows, id, n) => rows.edit(id, { n }, reply)
const failedDelete = (rows, id) => rows.delete(id, refuse).catch(reply)
const push = (rows, id, n) => rows.update(id, { n })
const hang = rows => void rows.fetch(() => new Promise(reply))

export default {
  'remote edit among 100': changing(100, 1, edit),
  'remote edit among 100,000': changing(100_000, 1, edit),
  'remote failed delete among 100': changing(100, 2, failedDelete),
  'remote failed delete among 100,000': changing(100_000, 2, failedDelete),
  'remote patch during a fetch among 100': changing(100, 1, push, hang),
  'remote patch during a fetch among 100,000': changing(100_000, 1, push, hang),
  'remote refetch of 10,000, one changed': refetching(10_000, 1),
  'remote refetch of 10,000, all changed': refetching(10_000, 10_000),
}
