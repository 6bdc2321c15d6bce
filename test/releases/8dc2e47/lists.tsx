// Collections with written-out types, queries by name, and generic code over both.
import { deepStrictEqual as same } from 'node:assert'
import { renderToString } from 'react-dom/server'
import {
  createCollection,
  createViewModel,
  deepEqual,
  type AnyQueryOptions,
  type Collection,
  type NamedQueryOptions,
  type QueryOptions,
  type Readable,
} from 'themebind'
import { useIds } from 'themebind/react'
import { typed } from '../support/types.js'

interface Part {
  id: number
  code: string
  weight: number
}
const items: Part[] = [
  { id: 1, code: 'b', weight: 5 },
  { id: 2, code: 'a', weight: 9 },
]
typed(createCollection<Part>({ key: 'code', items })).is<Collection<Part, string>>()
typed(createCollection<Part>({ key: part => part.code })).is<Collection<Part, string>>()
typed(createCollection<Part>({ key: part => part.weight })).is<Collection<Part, number>>()
typed(createCollection<{ id: string; n: number }>({ key: 'n' })).is<Collection<{ id: string; n: number }, number>>()
const parts: ReturnType<typeof createCollection<Part>> = createCollection({ items })

const byName = <T, Id, Name extends keyof T>(rows: Collection<T, Id>, sortBy: Name) => rows.query({ sortBy })
const named = <T, Id, Name extends keyof T>(rows: Collection<T, Id>, options: NamedQueryOptions<T, Name>) =>
  rows.query(options)
const chosen = <T, Id>(rows: Collection<T, Id>, options: AnyQueryOptions<T>) => rows.query(options)
const column = 'code' as 'code' | 'weight'
const options: Parameters<Collection<Part>['query']>[0] = { descending: true }
typed(null! as Parameters<Collection<Part>['query']>[0]).is<QueryOptions<Part, unknown> | undefined>()

const queries: Readable<readonly number[]>[] = [
  parts.query({ sortBy: 'code', compare: (a, b) => (typed(a).is<string>(), a.localeCompare(b)) }),
  parts.query({ compare: (a, b) => (typed(a).is<number>(), b - a), sortBy: 'weight', where: part => part.id }),
  parts.query<'code'>({ sortBy: 'code', compare: new Intl.Collator('en').compare }),
  parts.query({ sortBy: column, compare: (a, b) => (typed(a).is<string | number>(), a < b ? -1 : 1) }),
  parts.query({ sortBy: part => [part.code], compare: (a, b) => (typed(a).is<string[]>(), a < b ? -1 : 1) }),
  parts.query(options),
  byName(parts, 'code'),
  named(parts, { sortBy: 'weight', descending: true }),
  chosen(parts, { sortBy: undefined, descending: true }),
]
for (const query of queries) same(query.getSnapshot(), [2, 1])

const List = () => useIds({ ...parts }, { sortBy: 'code', compare: (a, b) => a.localeCompare(b) }, []).join()
same(renderToString(<List />), '2,1')

const model = createViewModel({ select: (id: number) => [parts.require(id)], equals: deepEqual })
typed(model.for(1).getSnapshot().data).is<Part[] | undefined>()
const later = createViewModel({ select: async () => 1 })
  .for()
  .getSnapshot().data
same(await later, 1)
same(deepEqual({ a: new Set([1, 2]), b: 0 }, { b: 0, a: new Set([2, 1]) }), true)
