import { useRef } from 'react'
import { from, of, type Observable } from 'rxjs'
import {
  bind,
  bindAndFire,
  createCollection,
  createEmitter,
  createQueue,
  createStore,
  createViewModel,
  deepEqual,
  derive,
  effect,
  fromObservable,
  shallowEqual,
  toObservable,
  type ActionResult,
  type Collection,
  type QueryOptions,
  type Readable,
  type Store,
  type TaskResult,
  type View,
  type ViewModel,
} from 'themebind'
import { createStoreContext, useEntity, useIds, useListener, useStore, useViewModel } from 'themebind/react'
import { connectStore, exposeStore } from 'themebind/worker'
import { expectTypeOf } from 'vitest'

const count = createStore(0)
expectTypeOf(count).toEqualTypeOf<Store<number>>()
expectTypeOf(createStore({ n: 1 }, { equals: shallowEqual })).toEqualTypeOf<Store<{ n: number }>>()
expectTypeOf(derive(() => `${count.getSnapshot()}`, { equals: shallowEqual })).toEqualTypeOf<Readable<string>>()
bind(count, (_, previous) => expectTypeOf(previous).toEqualTypeOf<number>(), { schedule: requestAnimationFrame })
bindAndFire(count, (_, previous) => expectTypeOf(previous).toEqualTypeOf<number | undefined>())
expectTypeOf(effect(() => {})).toExtend<Disposable>()
expectTypeOf(createQueue().run(async () => 1)).toEqualTypeOf<Promise<TaskResult<number>>>()
expectTypeOf(from(toObservable(count))).toEqualTypeOf<Observable<number>>()
expectTypeOf(fromObservable(of('a' as string), '')).toEqualTypeOf<Readable<string>>()
expectTypeOf(fromObservable(of(1 as number), undefined)).toEqualTypeOf<Readable<number | undefined>>()

interface PlayerEvents {
  timeChanged(time: number, duration: number): void
}
interface OtherProtocol {
  ended?(): void
}
const events = createEmitter<PlayerEvents & OtherProtocol>({ replay: ['timeChanged'] })
events.on('timeChanged', time => expectTypeOf(time).toEqualTypeOf<number>())
events.on({ timeChanged: (_, duration) => expectTypeOf(duration).toEqualTypeOf<number>() })
events.addObserver(
  new (class {
    other = 1
    ended() {}
  })(),
)
events.emit('ended')
// @ts-expect-error -- not an event
events.on('tick', () => {})
// @ts-expect-error -- not an event
events.on({ ended() {}, tick() {} })
// @ts-expect-error -- an argument is missing
events.emit('timeChanged', 1)
// @ts-expect-error -- not an event
createEmitter<PlayerEvents>({ replay: ['tick'] })

interface Account {
  id: string
  balance: number
}
const accounts = createCollection<Account>()
expectTypeOf(accounts.ids).toEqualTypeOf<Readable<readonly string[]>>()
expectTypeOf(createCollection({ items: [{ id: 1 }] }).ids).toEqualTypeOf<Readable<readonly number[]>>()
expectTypeOf(createCollection({ key: (item: { sku: bigint }) => item.sku }).ids).toEqualTypeOf<
  Readable<readonly bigint[]>
>()
expectTypeOf(createCollection({ key: 'sku', items: [{ sku: 1 }] }).ids).toEqualTypeOf<Readable<readonly number[]>>()
createCollection<{ sku: string }>({ key: item => item.sku }).get('a')
accounts.query({ sortBy: account => account.balance, compare: (a, b) => b - a })
// @ts-expect-error -- ids are strings
accounts.get(1)
// @ts-expect-error -- not a field
accounts.update('a', { balanse: 1 })

const model = createViewModel({
  select: (id: string) => ({ balance: accounts.require(id).balance }),
  actions: { add: (data, id, amount: number) => accounts.update(id, { balance: data.balance + amount }) },
})
const bare = createViewModel({ select: () => count.getSnapshot() })
expectTypeOf(model.for('a').actions.add).toEqualTypeOf<(amount: number) => ActionResult<boolean>>()
expectTypeOf(bare.for().getSnapshot()).toEqualTypeOf<View<number>>()
// @ts-expect-error -- the id is needed
model.for()
// @ts-expect-error -- not an action
model.for('a').actions.remove()
// @ts-expect-error -- it has no actions
bare.for().actions.add()

const [Provider, useSeed] = createStoreContext((props: { seed: number }) => createStore(props.seed))
const [NoProps] = createStoreContext(() => 1)

export function Component() {
  expectTypeOf(useStore(useSeed(), seed => [seed])).toEqualTypeOf<number[]>()
  expectTypeOf(useEntity(accounts, 'a')).toEqualTypeOf<View<Account>>()
  const { status, data, actions } = useViewModel(model, 'a')
  if (status !== 'missing') expectTypeOf(data.balance).toEqualTypeOf<number>()
  // @ts-expect-error -- it may be missing
  void data.balance
  // @ts-expect-error -- the amount is a number
  actions.add('1')
  // @ts-expect-error -- it has no actions
  useViewModel(bare).actions.add()
  // @ts-expect-error -- ids are strings
  useViewModel(model, 1)
  useListener(events, 'timeChanged', time => expectTypeOf(time).toEqualTypeOf<number>())
  useListener(window, 'keydown', event => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>())
  useListener(useRef<HTMLButtonElement>(null), 'focusin', event => expectTypeOf(event).toEqualTypeOf<FocusEvent>())
  // @ts-expect-error -- not an event
  useListener(events, 'tick', () => {})
  return (
    <NoProps>
      {/* @ts-expect-error -- the seed is needed */}
      <Provider />
    </NoProps>
  )
}

const workerActions = { add: async (amount: number) => amount }
exposeStore(count, { actions: workerActions, endpoint: new MessageChannel().port1 })
const remote = connectStore<number, typeof workerActions>(new Worker(''), 0)
expectTypeOf(remote.actions.add).toEqualTypeOf<(amount: number) => Promise<number>>()
// @ts-expect-error -- it has no actions
connectStore(new Worker(''), 0).actions.add()

interface Issue {
  id: number
  ref: string
  due: Date | null
}
const issues = createCollection<Issue>()
expectTypeOf(createCollection<Issue>({ key: 'ref' })).toEqualTypeOf<Collection<Issue, string>>()
expectTypeOf(createCollection<Issue>({ key: 'id' })).toEqualTypeOf<Collection<Issue, number>>()
expectTypeOf(createCollection<Issue>({ key: issue => issue.ref })).toEqualTypeOf<Collection<Issue, string>>()
expectTypeOf(createCollection<Issue>({ key: issue => issue.id })).toEqualTypeOf<Collection<Issue, number>>()
expectTypeOf(createCollection<Account>({ key: 'balance' })).toEqualTypeOf<Collection<Account, number>>()
expectTypeOf(createCollection<{ sku: string; n: number }>({ key: 'sku' }).get)
  .parameter(0)
  .toEqualTypeOf<string | number>()

issues.query({ where: issue => issue.due, sortBy: 'ref', compare: (a, b) => a.localeCompare(b), descending: true })
issues.query({ sortBy: issue => [issue.due, issue.id] })
issues.query({ compare: (a, b) => a.id - b.id })
// @ts-expect-error -- not a property
issues.query({ sortBy: 'title' })
export const readSortBy = (options: QueryOptions<Issue, number>, issue: Issue) => options.sortBy?.(issue)

export function List({ column }: { column?: keyof Issue | ((issue: Issue) => string) }) {
  expectTypeOf(useIds(issues, { where: issue => issue.id > 1, sortBy: 'due' }, [])).toEqualTypeOf<readonly number[]>()
  useIds(issues, { sortBy: issue => issue.ref, compare: (a, b) => a.localeCompare(b) }, [])
  useIds(issues, { sortBy: column, where: issue => issue.due })
  issues.query({ sortBy: column })
  useIds(issues)
  // @ts-expect-error -- not a property
  useIds(issues, { sortBy: 'title' }, [])
}

expectTypeOf(
  createViewModel({ select: (id: number) => [issues.require(id)], equals: deepEqual })
    .for(1)
    .getSnapshot(),
).toEqualTypeOf<View<Issue[]>>()
createViewModel({ select: (id: number) => issues.require(id), equals: (a, b) => a.ref === b.ref })

/** The types that explain slips stay out of the way of generic code, and of an action without arguments. */
export function modelOf<T, Id>(rows: Collection<T, Id>) {
  const generic = createViewModel({
    select: (id: Id) => rows.require(id),
    actions: { remove: (_data, id) => rows.remove(id), put: (_data, _id, item: T) => rows.upsert(item) },
  })
  const { actions } = generic.for(null as Id)
  actions.put(null as T)
  const plain: ViewModel<[Id], T, object> = generic
  return [plain, <button key="" onClick={actions.remove} />, actions.remove().ok]
}

expectTypeOf<ReturnType<typeof createCollection<Issue>>>().toEqualTypeOf<Collection<Issue, number>>()
