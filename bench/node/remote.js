import { check, median } from '../measure.js'

const SAMPLE = 5000
const reply = async () => {}
const refuse = () => Promise.reject('Refused')

/** Nanoseconds per awaited call of `step`: the median of nine samples, after three that warm up. */
async function timeAwaited(step) {
  let steps = 0
  const samples = []
  while (samples.length < 12) {
    const start = performance.now()
    for (let done = 0; done < SAMPLE; done++) await step(++steps)
    samples.push(((performance.now() - start) * 1e6) / SAMPLE)
  }
  return { nanoseconds: median(samples.slice(3)), steps }
}

/** Every row has a view. 100 rows, evenly spread, take turns at `change`, and each turn notifies `notices` times. */
const changing = (count, notices, change) => ({
  async themebind() {
    const { createRemoteCollection, createRemoteViewModel } = await import('themebind/remote')
    const items = Array.from({ length: count }, (_, id) => ({ id, labels: ['bug'], n: 0 }))
    const rows = createRemoteCollection({ items, load: () => check('loads', 1, 0) })
    const model = createRemoteViewModel({ select: id => rows.require(id).n })
    let calls = 0
    for (const { id } of items) model.for(id).subscribe(() => calls++)
    const { nanoseconds, steps } = await timeAwaited(step => change(rows, ((step * 7919) % 100) * (count / 100), step))
    check('calls', calls, steps * notices)
    return { ns: nanoseconds }
  },
})

const edit = (rows, id, n) => rows.edit(id, { n }, reply)
const failedDelete = (rows, id) => rows.delete(id, refuse).catch(reply)

export default {
  'remote edit among 100': changing(100, 1, edit),
  'remote edit among 100,000': changing(100_000, 1, edit),
  'remote failed delete among 100': changing(100, 2, failedDelete),
  'remote failed delete among 100,000': changing(100_000, 2, failedDelete),
}
