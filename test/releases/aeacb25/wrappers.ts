// Objects of the package that are spread, wrapped, mocked and subclassed.
import { deepStrictEqual as same } from 'node:assert'
import {
  bind,
  createCollection,
  createEmitter,
  createStore,
  createViewModel,
  MissingEntityError,
  ThemeManager,
  type Collection,
  type QueryOptions,
  type Readable,
  type Store,
} from 'themebind'

interface Row {
  id: number
  tags: Set<string>
}
const c = createCollection<Row>({ items: [2, 1].map(id => ({ id, tags: new Set(['a', 'b']) })) })

const forwarding: Collection<Row> = { ...c, query: options => c.query(options) }
const narrowing: Collection<Row> = {
  ...c,
  query: options => c.query({ ...options, where: row => row.id > 1 && (options?.where?.(row) ?? true) }),
}
const keysOf = <Key>(options?: QueryOptions<Row, Key>) =>
  c.ids.getSnapshot().map(id => options?.sortBy?.(c.require(id)))
const logged: unknown[] = []
const logging: Collection<Row> = {
  ...c,
  query(options) {
    logged.push(options?.sortBy?.(c.require(1)), ...keysOf(options))
    return c.query(options)
  },
}
const annotated: Collection<Row> = { ...c, query: <Key>(options?: QueryOptions<Row, Key>) => c.query(options) }
const passing: Collection<Row> = { ...c, query: (...args) => c.query(...args) }
function readOnly<T, Id>(rows: Collection<T, Id>): Collection<T, Id> {
  return { ...rows, remove: () => false, query: options => rows.query(options) }
}
class Listing implements Pick<Collection<Row>, 'query'> {
  query<Key = Row>(options?: QueryOptions<Row, Key>): Readable<readonly number[]> {
    return c.query(options)
  }
}

const options: Parameters<typeof c.query<number>>[0] = { sortBy: row => row.id }
const wrappers = [forwarding, logging, annotated, passing, readOnly(c)]
for (const wrapper of wrappers) same(wrapper.query(options).getSnapshot(), [1, 2])
same(new Listing().query(options).getSnapshot(), [1, 2])
same([narrowing.query().getSnapshot(), logged], [[2], [1, 2, 1]])

const shown: string[] = []
const tags = createViewModel({ select: (id: number) => [...c.require(id).tags].join('') })
bind(tags.for(1), view => shown.push(view.data!))
c.replaceAll([{ id: 1, tags: new Set(['b', 'a']) }])
same(shown, ['ba'])

const model = createViewModel({
  select: (id: number) => c.require(id),
  actions: { remove: (_row, id) => c.remove(id) },
})
const confirming: typeof model = {
  for(id) {
    const view = model.for(id)
    return { ...view, actions: { remove: (...args) => view.actions.remove(...args) } }
  },
}
same(confirming.for(1).actions.remove(), { ok: true, value: true })

const count = createStore(0)
const clamped: Store<number> = { ...count, set: value => count.set(Math.min(value, 9)) }
const { set, getSnapshot } = clamped
set(20)
same(getSnapshot(), 9)

const events = { ...createEmitter<{ done(): void }>(), heard: 0 }
events.on('done', () => events.heard++)
events.emit('done')
same(events.heard, 1)

class Gone extends MissingEntityError {}
function vanish(): never {
  throw new Gone('x')
}
same(createViewModel({ select: vanish }).for().getSnapshot().status, 'missing')

class AppThemes extends ThemeManager {
  state = 'mine'
  overrides() {
    return [this.state, this.getSnapshot().resolved.theme]
  }
  toggle() {
    this.apply(({ resolved }) => ({ theme: resolved.theme === 'dark' ? 'light' : 'dark' }))
  }
}
const themes = new AppThemes({ storage: 'none' })
same(themes.overrides(), ['mine', 'light'])
const { getServerSnapshot } = { ...themes }
same(getServerSnapshot().preference, { theme: 'system' })
