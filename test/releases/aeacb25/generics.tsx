// A library's own helpers, which know nothing of the rows that they get.
import { deepStrictEqual as same } from 'node:assert'
import { memo, type ComponentProps } from 'react'
import { renderToString } from 'react-dom/server'
import {
  createCollection,
  createViewModel,
  type BoundView,
  type Collection,
  type CollectionOptions,
  type QueryOptions,
  type View,
  type ViewModel,
  type ViewModelOptions,
} from 'themebind'
import { useEntity, useStore, useViewModel } from 'themebind/react'
import { typed } from '../support/types.js'

function tableOf<T extends { id: string }>(items: T[]) {
  return createCollection({ items, key: item => item.id })
}
function setOf<T>(items: T[]): Collection<T, T> {
  return createCollection({ items, key: item => item })
}
function keyedBy<T, Name extends keyof T>(key: Name, items: T[]): Collection<T, T[Name]> {
  return createCollection({ key, items })
}
const withOptions = <T, Id>(options: CollectionOptions<T, Id>): Collection<T, Id> => createCollection(options)
const listOf = <T, Id, Key>(rows: Collection<T, Id>, options?: QueryOptions<T, Key>) => rows.query(options)

function detailOf<T, Id>(rows: Collection<T, Id>, placeholder: T) {
  const model = createViewModel({
    select: (id: Id) => rows.require(id),
    actions: { put: (_data, _id, item: T) => rows.upsert(item), remove: (_data, id) => rows.remove(id) },
  })
  function dataOf(id: Id, field?: keyof T) {
    let { data } = model.for(id).getSnapshot()
    if (data === undefined) data = placeholder
    const shown: T = data
    return field ? data[field] : shown
  }
  function replace(id: Id, item: T) {
    const view = model.for(id)
    const expected: ReturnType<typeof view.getSnapshot> = { status: 'ready', data: item }
    view.actions.put(item)
    return expected
  }
  const plain: ViewModel<[id: Id], T, object> = model
  return { model, plain, dataOf, replace }
}

function modelOf<IdArg extends [id?: unknown], Data, A>(options: ViewModelOptions<IdArg, Data, A>) {
  const model: ViewModel<IdArg, Data, A> = createViewModel(options)
  return (...id: IdArg): BoundView<Data, A> => model.for(...id)
}

function call<Arg, Result>(action: (arg: Arg, times?: number) => Result, arg: Arg) {
  const actions = { run: (_data: number, _id: unknown, given: Arg, times?: number) => action(given, times) }
  const bound = createViewModel({ select: () => 0, actions }).for().actions
  const mocked: typeof bound = { run: (given, times) => bound.run(given, times) }
  return mocked.run(arg)
}

function useRow<T, Id>(rows: Collection<T, Id>, id: Id): View<T> {
  return useEntity(rows, id)
}
function useData<Id, Data, A>(model: ViewModel<[Id], Data, A>, id: Id): Data | undefined {
  return useViewModel(model, id).data
}

const notes = tableOf([{ id: 'a', text: 'One' }])
const detail = detailOf(notes, { id: '', text: 'None' })
typed(detail.model.for('a').getSnapshot()).is<View<{ id: string; text: string }>>()
same([detail.dataOf('a', 'text'), detail.dataOf('b', 'text')], ['One', 'None'])
same(detail.replace('a', { id: 'a', text: 'Two' }), detail.plain.for('a').getSnapshot())
same(listOf(setOf([2, 1]), { sortBy: n => n }).getSnapshot(), [1, 2])
same(keyedBy('sku', [{ sku: 7 }]).has(7), withOptions({ items: [{ id: 1 }] }).has(1))
same(modelOf({ select: (id: string) => id.length })('abc').getSnapshot().data, 3)
same(call(Math.abs, -2), { ok: true, value: 2 })

const Note = memo(function Note({ id }: { id: string }) {
  const views = [useRow(notes, id), useEntity(notes, id), useViewModel(detail.model, id)]
  return [
    ...views.map(view => view.data?.text),
    useData(detail.model, id)?.text,
    useStore(notes.ids, ids => ids.length),
  ].join()
})
const props: ComponentProps<typeof Note> = { id: 'a' }
same(renderToString(<Note {...props} />), 'One,One,One,One,1')
