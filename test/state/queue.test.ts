import { bind, createQueue } from 'themebind'
import { expect, test, vi } from 'vitest'
import { collectGarbage, isCollected, nextTask } from '../support/gc.js'
import { fail } from '../support/stores.js'

function blocked(queue) {
  let release
  const gate = new Promise(resolve => (release = resolve))
  void queue.run(() => gate)
  return release
}

test('runs one task at a time, in order, and counts them', async () => {
  const queue = createQueue()
  const [log, counts] = [[], []]
  bind(queue.pending, count => counts.push(count))
  const task = name => async () => {
    log.push(`start ${name}`)
    await nextTask()
    log.push(`end ${name}`)
    return name
  }
  expect(await Promise.all([queue.run(task('a')), queue.run(task('b'))])).toEqual([
    { status: 'done', value: 'a' },
    { status: 'done', value: 'b' },
  ])
  expect(log).toEqual(['start a', 'end a', 'start b', 'end b'])
  expect(counts).toEqual([1, 2, 1, 0])
  expect(queue.pending).not.toHaveProperty('set')
})

test('a failure rejects only its own promise', async () => {
  const { run, pending } = createQueue()
  const results = await Promise.allSettled([
    run(() => fail('thrown')),
    run(() => Promise.reject(Error('rejected'))),
    run(() => 0, { isCurrent: () => fail('check') }),
    run(() => 1),
  ])
  expect(results.map(result => result.reason?.message ?? result.value.value)).toEqual([
    'thrown',
    'rejected',
    'check',
    1,
  ])
  expect(pending.getSnapshot()).toBe(0)
})

test('skips a task that is aborted or outdated at its turn', async () => {
  const queue = createQueue()
  const release = blocked(queue)
  const task = vi.fn()
  const controller = new AbortController()
  let current = true
  const results = [queue.run(task, controller), queue.run(task, { isCurrent: () => current })]
  controller.abort()
  current = false
  release()
  expect(await Promise.all(results)).toEqual([{ status: 'skipped' }, { status: 'skipped' }])
  expect(task).not.toHaveBeenCalled()
})

test('skips the task of a collected owner, and runs that of a living one', async () => {
  const queue = createQueue()
  const release = blocked(queue)
  const add = owner => queue.run(() => owner.name, { owner, isCurrent: () => !!owner })
  const living = { name: 'living' }
  const [orphan, ref] = (() => {
    const owner = { name: 'gone' }
    return [add(owner), new WeakRef(owner)]
  })()
  const kept = add(living)
  expect(await isCollected(ref)).toBe(true)
  await collectGarbage()
  release()
  expect([await orphan, await kept]).toEqual([{ status: 'skipped' }, { status: 'done', value: living.name }])
})

test('a listener of `pending` that throws is reported apart, and fails no task', async () => {
  const queue = createQueue()
  bind(queue.pending, () => fail('listener'), { once: true })
  const later = vi.spyOn(globalThis, 'queueMicrotask').mockImplementationOnce(() => {})
  const done = queue.run(() => 1, { isCurrent: () => true })
  const [[report]] = later.mock.calls
  later.mockRestore()
  expect(report).toThrow('listener')
  expect([await done, queue.pending.getSnapshot()]).toEqual([{ status: 'done', value: 1 }, 0])
})

test('keeps no task that has had its turn, though its owner lives', async () => {
  const [queue, owner] = [createQueue(), {}]
  const [done, ref] = (() => {
    const task = () => 1
    return [queue.run(task, { owner }), new WeakRef(task)]
  })()
  await done
  expect([await isCollected(ref), owner]).toEqual([true, {}])
})
