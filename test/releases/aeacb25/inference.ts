// Types that come from callbacks alone.
import { deepStrictEqual as same } from 'node:assert'
import {
  bind,
  createCollection,
  createEmitter,
  createQueue,
  createStore,
  createViewModel,
  derive,
  fromExternal,
  type ActionResult,
  type Collection,
  type Readable,
  type TaskResult,
  type View,
} from 'themebind'
import { typed } from '../support/types.js'

const words = createCollection({ items: ['a'], key: s => s })
typed(words).is<Collection<string, string>>()
typed(createCollection({ key: s => s.length, items: ['a'] })).is<Collection<string, number>>()
typed(createCollection({ items: [1], key: n => n, equals: (a, b) => a - b === 0 })).is<Collection<number, number>>()
typed(createCollection({ items: [1n], key: n => `${n}` })).is<Collection<bigint, string>>()
typed(createCollection({ items: [['a', 'b']], key: pair => pair.join() })).is<Collection<string[], string>>()
typed(createCollection({ items: [new Date(0)], key: date => +date })).is<Collection<Date, number>>()
typed(createCollection({ items: new Set([{ n: 1 }]), key: row => row.n })).is<Collection<{ n: number }, number>>()
typed(createCollection({ items: [{ sku: 'x' }], key: 'sku', equals: (a, b) => a.sku === b.sku })).is<
  Collection<{ sku: string }, string>
>()
typed(createCollection<string>({ key: s => s.trim() })).is<Collection<string, string | number>>()
typed(createCollection<string, string>({ key: s => s })).is<Collection<string, string>>()
export const declared: Collection<string, number> = createCollection({ key: s => s.length })
same(words.require('a'), 'a')

const rows = createCollection({ items: [2, 1].map(id => ({ id, title: `Row ${id}` })) })
const byTitle = rows.query({ sortBy: row => row.title, compare: (a, b) => (typed(a).is<string>(), a.localeCompare(b)) })
typed(byTitle).is<Readable<readonly number[]>>()
same(byTitle.getSnapshot(), [1, 2])
same(rows.query({ where: row => row.id > 0, compare: (a, b) => a.id - b.id }).getSnapshot(), [1, 2])
same(rows.query<number>({ sortBy: row => -row.id }).getSnapshot(), [2, 1])

const model = createViewModel({
  select: (id: number) => rows.require(id).title,
  actions: { rename: (title, id, suffix: string) => rows.update(id, row => ({ ...row, title: title + suffix })) },
})
typed(model.for(1).getSnapshot()).is<View<string>>()
typed(model.for(1).actions.rename).is<(suffix: string) => ActionResult<boolean>>()
same(model.for(1).actions.rename('!'), { ok: true, value: true })

const count = createStore(1, { start: store => store.update(n => n + 1), equals: (a, b) => a - b === 0 })
const label = derive(() => `${count.getSnapshot()}`, { fallback: error => String(error) })
typed(label).is<Readable<string>>()
bind(label, (value, previous) => typed([value, previous]).is<string[]>())()
typed(fromExternal(changed => count.subscribe(changed), count.getSnapshot)).is<Readable<number>>()

const events = createEmitter<{ moved(x: number, y: number): void }>()
events.on({ moved: (x, y) => same(x + y, 3) })
events.emit('moved', 1, 2)
typed(await createQueue().run(async () => label.getSnapshot())).is<TaskResult<string>>()
