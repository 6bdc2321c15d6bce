import { act, render } from '@testing-library/react'
import { memo, startTransition, StrictMode, Suspense, useLayoutEffect, useState } from 'react'
import { createCollection, createStore, createViewModel, derive } from 'themebind'
import { Prefetched, useEntity, useIds, useStore, useViewModel } from 'themebind/react'
import { createRemoteViewModel } from 'themebind/remote'
import { describe, expect, test } from 'vitest'
import { hydrate, renderError, serverRender } from '../support/dom.js'
import { nextTask } from '../support/gc.js'
import { createIssues, row, spread } from '../support/remote.js'

const titled = (id, title, fields = {}) => row(id, { title, ...fields })

/** A collection, and a page that lists it. `renders` has what each component rendered, and `take` empties it. */
function createPage(ids = [], options = {}) {
  const setup = createIssues(ids, options)
  const { issues } = setup
  const renders = []
  const log = text => (renders.push(text), `${text};`)
  const Row = memo(({ id }) => {
    const { status, data } = useEntity(issues, id)
    return log(status === 'ready' ? data.title : `${id} ${status}`)
  })
  const List = memo(() => {
    const listed = useIds(issues, { sortBy: issue => String(issue.id) })
    log(`[${listed}]`)
    return listed.map(id => <Row key={id} id={id} />)
  })
  const page = (rows, { children = <List />, key = 'page', ...props } = {}) => (
    <Prefetched key={key} into={issues} rows={rows} {...props}>
      {children}
    </Prefetched>
  )
  return { ...setup, Row, List, page, log, take: () => renders.splice(0) }
}

describe('hooks see the rows in their first render', () => {
  test('after a client navigation, and render once', () => {
    const { issues, page, take, loads, listed } = createPage([1, 3])
    const rows = [row(2), titled(1, 'Newer')]
    render(page(rows))
    expect([take(), loads, listed()]).toEqual([['[1,2,3]', 'Newer', 'Issue 2', 'Issue 3'], [], [1, 3, 2]])
    expect(issues.get(2)).toBe(rows[0])
  })

  test('on a server, which keeps nothing, and in hydration', () => {
    const { page, take, loads, listed, List } = createPage([1])
    const rows = [row(2), titled(1, 'Newer')]
    const html = serverRender(page(rows))
    const others = [page([row(3)]), <List key="list" />].map(ui => serverRender(ui).textContent)
    expect([html.textContent, others, listed()]).toEqual(['Newer;Issue 2;', ['Issue 1;Issue 3;', 'Issue 1;'], [1]])
    take()
    hydrate(page(rows), html)
    expect([take(), loads, listed()]).toEqual([['[1,2]', 'Newer', 'Issue 2'], [], [1, 2]])
  })

  test.each([render, hydrate])('in StrictMode (%#)', mount => {
    const { page, take, loads } = createPage()
    const { container } = mount(<StrictMode>{page([row(1)])}</StrictMode>)
    expect([container.textContent, new Set(take()), loads]).toEqual(['Issue 1;', new Set(['[1]', 'Issue 1']), []])
  })

  test.each([render, hydrate])('in views and lists that join nested ones (%#)', mount => {
    const [{ issues, page, log, take, loads }, users] = [createPage(), createPage()]
    const comments = createCollection({ items: [1, 2].map(id => ({ id })) })
    const hidden = createStore('Nobody')
    const author = id => users.issues.require(issues.require(id).by).title
    const remote = createRemoteViewModel({ select: id => ({ names: [author(id)] }) })
    const plain = createViewModel({ select: author })
    function Joined() {
      const ids = useIds(comments, { where: ({ id }) => author(id) !== hidden.getSnapshot() })
      return log(`${useViewModel(remote, 1).data.names} ${useViewModel(plain, 1).data} [${ids}]`)
    }
    mount(users.page([titled('a', 'Ada')], { children: page([row(1, { by: 'a' })], { children: <Joined /> }) }))
    expect([new Set(take()), loads, users.loads]).toEqual([new Set(['Ada Ada [1]']), [], []])
    act(() => hidden.set('Ada'))
    act(() => void users.issues.update('a', { title: 'Bo' }))
    expect(take()).toEqual(['Ada Ada []', 'Bo Bo [1]'])
  })

  test('with nested data, and hydration renders once', () => {
    const { issues, page, log, take } = createPage()
    const model = createRemoteViewModel({ select: id => ({ labels: [...issues.require(id).labels] }) })
    const Labels = () => log(useViewModel(model, 1).data.labels.join())
    const ui = page([row(1)], { children: <Labels /> })
    hydrate(ui)
    expect(take()).toEqual(['bug', 'bug'])
    act(() => void issues.update(1, { title: 'Other data, by identity' }))
    expect(take()).toEqual(['bug'])
  })

  test('merged with what is known, in the order of the collection', () => {
    const { issues, page, log, take } = createPage([], { items: [row(2, { body: 'Long' })], merge: spread })
    const Both = () => log(`${useIds(issues)} ${Object.values(useEntity(issues, 2).data)}`)
    hydrate(page([{ id: 3 }, { id: 2, title: 'List' }, { id: 1 }], { children: <Both /> }))
    expect([new Set(take()), issues.get(2).body]).toEqual([new Set(['2,3,1 2,List,bug,Long']), 'Long'])
  })

  test('in a boundary that hydrates after the rows have changed', async () => {
    const { issues, page, List } = createPage()
    let waiting, release
    function Late() {
      if (waiting) throw waiting
      return <List />
    }
    const ui = page([row(1), row(2)], {
      children: (
        <Suspense fallback="Fallback">
          <Late />
        </Suspense>
      ),
    })
    const html = serverRender(ui)
    waiting = new Promise(resolve => (release = resolve))
    hydrate(ui, html)
    act(() => void (issues.remove(1), issues.update(2, { title: 'Pushed' })))
    expect(html.textContent).toBe('Issue 1;Issue 2;')
    await act(async () => release((waiting = undefined)))
    expect(html.textContent).toBe('Pushed;')
  })

  test('and another row loads as ever', () => {
    const { page, Row, loads } = createPage()
    const { container } = hydrate(page([row(1)], { children: <Row id={2} /> }))
    expect([container.textContent, loads.map(({ args }) => args[0])]).toEqual(['2 loading;', [2]])
  })
})

describe('nothing is written before the commit', () => {
  test('so a shared derived value or query does not see the rows until then, on a server never', () => {
    const { issues, page, log, take } = createPage()
    const title = derive(() => issues.get(1)?.title)
    const model = createViewModel({ select: () => title.getSnapshot() })
    const Shared = () => log(`${useViewModel(model).data} [${useStore(issues.ids)}]`)
    const ui = page([row(1)], { children: <Shared /> })
    expect([serverRender(ui).textContent, title.getServerSnapshot()]).toEqual(['undefined [];', undefined])
    render(ui)
    expect(take().slice(1)).toEqual(['undefined []', 'Issue 1 [1]'])
  })

  test('so a navigation that is given up leaves no trace', async () => {
    const { page, listed, List } = createPage([1])
    const rows = [titled(1, 'Newer'), row(2)]
    const forever = new Promise(() => {})
    const Stuck = () => {
      throw forever
    }
    let go
    function App() {
      const [ui, setUi] = useState(page([]))
      go = setUi
      return ui
    }
    const { container } = render(<App />)
    await act(async () => startTransition(() => go(page(rows, { children: [<List key={1} />, <Stuck key={2} />] }))))
    expect([container.textContent, listed()]).toEqual(['Issue 1;', [1]])
    act(() => void go(page(rows)))
    expect(container.textContent).toBe('Newer;Issue 2;')
  })

  test("and the rows are there for the children's layout effects, and for a layout's views", async () => {
    const { issues, page, Row, loads } = createPage()
    let found
    const Child = () => useLayoutEffect(() => void (found = issues.get(1)))
    const { container, rerender } = render([<Row key="layout" id={1} />])
    rerender([<Row key="layout" id={1} />, page([row(1)], { children: <Child /> })])
    expect([found, container.textContent, loads[0].args[1].aborted]).toEqual([row(1), 'Issue 1;', true])
  })
})

describe('a refresh', () => {
  test('with no new id renders only the rows that changed', () => {
    const { page, take } = createPage()
    const { rerender } = render(page([row(1), row(2), row(3)]))
    take()
    rerender(page([row(1), titled(2, 'Renamed'), row(3)]))
    rerender(page([row(3), row(1)]))
    expect(take()).toEqual(['Renamed'])
  })

  test('shows a new id at once, and keeps the views that are there', () => {
    const { issues, page, take, Row, loads } = createPage()
    const each = rows =>
      page(rows, { children: [1, ...rows.map(({ id }) => id)].map((id, at) => <Row key={at} id={id} />) })
    const { rerender } = render(page([row(1)], { children: [<Row key={0} id={1} />] }))
    act(() => void issues.remove(1))
    take()
    rerender(each([row(2)]))
    expect([take(), loads]).toEqual([['1 stale', 'Issue 2'], []])
  })

  test('shows an id at once that the collection has lost since, or has an older row for', async () => {
    const { page, take, Row, fetch, loads } = createPage()
    const { rerender } = render(page([row(1)], { children: null }))
    await fetch({ replace: true }).reply([row(2)])
    rerender(page([row(1)], { children: <Row id={1} /> }))
    rerender(page([titled(2, 'Newer')], { children: <Row key={2} id={2} /> }))
    expect([take(), loads]).toEqual([['Issue 1', 'Newer'], []])
  })

  test('into another collection brings the same rows to that', () => {
    const [first, second] = [createPage(), createPage()]
    const rows = [row(1)]
    render(first.page(rows)).rerender(second.page(rows))
    expect(second.take()).toEqual(['[1]', 'Issue 1'])
  })

  test('is not undone by a fetch that began before it', async () => {
    const { page, fetch, issues, listed } = createPage([1])
    const older = fetch({ replace: true })
    render(page([row(1), row(2)]))
    await act(() => older.reply([titled(1, 'Older')]))
    expect([listed(), issues.get(1)]).toEqual([[1, 2], row(1)])
  })
})

describe('each row object counts once', () => {
  test.each([
    ['the same list', rows => rows],
    ['a copy of the list', rows => [...rows]],
  ])('so Back, with %s, undoes nothing', (_name, replayed) => {
    const { page, take, loads } = createPage()
    const [old, replaceWhere] = [[row(1), row(2)], () => true]
    const { rerender } = render(page(old, { replaceWhere }))
    rerender(page([titled(1, 'Newer'), row(3)], { key: 'next', replaceWhere }))
    take()
    rerender(page(replayed(old), { replaceWhere }))
    expect([take(), loads]).toEqual([['[1,3]', 'Newer', 'Issue 3'], []])
  })

  test('a row that was deleted is missing on Back, and is not loaded', async () => {
    const { page, take, Row, remove, loads, model } = createPage()
    const ui = page([row(1)], { children: <Row id={1} /> })
    render(ui).unmount()
    await remove(1).reply()
    take()
    const { unmount } = render(ui)
    expect([take(), loads]).toEqual([['1 missing'], []])
    unmount()
    expect(model.for(1).getSnapshot().status).toBe('loading')
  })

  test('also after `clear`, which forgets what was changed here', () => {
    const { issues, page, take, loads } = createPage()
    const old = [row(1)]
    const { rerender } = render(page(old))
    act(() => void issues.update(1, { title: 'Last user' }))
    act(issues.clear)
    take()
    rerender(page(old, { key: 'back' }))
    rerender(page([titled(1, 'Next user')], { key: 'next' }))
    expect([take(), loads]).toEqual([['[]', '[1]', 'Next user'], []])
  })
})

describe('the rows never overrule one that was changed here', () => {
  const changes = [
    ['edited', ({ edit }) => edit(1, { title: 'Here' }).reply(), ['[1]', 'Here']],
    ['pushed', ({ issues }) => issues.upsert(titled(1, 'Here')), ['[1]', 'Here']],
    ['patched', ({ issues }) => issues.update(1, { title: 'Here' }), ['[1]', 'Here']],
    ['deleted', ({ remove }) => remove(1).reply(), ['[]']],
    ['removed', ({ issues }) => issues.remove(1), ['[]']],
    ['replaced', ({ issues }) => issues.replaceAll([]), ['[]']],
  ]

  test.each(changes)('a row that was %s loads again, if they differ', async (_name, change, shown) => {
    const setup = createPage([1])
    await change(setup)
    const { container } = render(setup.page([row(1)]))
    expect([setup.take(), setup.loads.length]).toEqual([shown, 1])
    await act(() => setup.loads[0].reply(titled(1, 'Loaded')))
    expect(container.textContent).toBe('Loaded;')
  })

  test('and not if they agree, which does not let later ones overrule it', () => {
    const { issues, page, loads } = createPage()
    issues.upsert(titled(1, 'Here'))
    const { container, rerender } = render(page([titled(1, 'Here')]))
    expect(loads).toEqual([])
    rerender(page([row(1)]))
    expect([container.textContent, loads.length]).toEqual(['Here;', 1])
  })

  test('in hydration the HTML holds, and then what was changed shows', () => {
    const { issues, page, Row, loads } = createPage()
    const ui = page([row(1), row(2)], { children: [1, 2].map(id => <Row key={id} id={id} />) })
    const html = serverRender(ui)
    issues.upsert(titled(1, 'Pushed'))
    issues.remove(2)
    hydrate(ui, html)
    expect([html.textContent, loads.length]).toEqual(['Pushed;2 stale;', 2])
  })

  test('a row with a pending change is left alone', async () => {
    const { page, edit, remove, take, loads, issues } = createPage([1, 2])
    const editing = edit(1, { title: 'Mine' })
    remove(2)
    render(page([titled(1, 'Newer', { votes: 1 }), row(2)]))
    await act(() => editing.fail())
    expect([take(), issues.get(1), loads]).toEqual([['[1]', 'Mine', 'Issue 1'], row(1), []])
  })

  test('a row that was created here is listed once, under its temporary id', async () => {
    const { page, create, take, loads } = createPage()
    await create(row('new')).reply(row(1))
    render(page([row(1)]))
    expect([take(), loads]).toEqual([['[new]', 'Issue 1'], []])
  })

  test('a patch that waits for a first load is laid over them, and one that was dropped is not', () => {
    const { issues, page, take } = createPage()
    void issues.reload(1)
    for (const id of [1, 2]) issues.update(id, { title: 'Pushed' })
    render(page([row(1), row(2)]))
    expect([take(), issues.get(1).title]).toEqual([['[1,2]', 'Pushed', 'Issue 2'], 'Pushed'])
  })

  test('they do overrule one that was only fetched, or that a list left out', async () => {
    const { page, fetch, take, loads } = createPage([2])
    await fetch({ replace: true }).reply([row(1)])
    render(page([titled(1, 'Newer'), row(2)]))
    expect([take(), loads]).toEqual([['[1,2]', 'Newer', 'Issue 2'], []])
  })

  test('a load that fails shows, and rows that are made anew in each render do not repeat it', async () => {
    const { issues, page, loads } = createPage()
    issues.upsert(titled(1, 'Here'))
    const Outer = () => page([row(1)], { children: useEntity(issues, 1).status })
    const { container } = render(<Outer />)
    await act(() => loads[0].fail(Error('500')))
    await act(nextTask)
    expect([container.textContent, loads.length]).toEqual(['failed', 1])
  })

  test('the last thousand removals are remembered, and not every one', () => {
    const { issues, page, listed } = createPage()
    for (let id = 0; id <= 2000; id++) {
      issues.remove(id)
      if (id === 1500) issues.remove(0)
    }
    render(page([0, 1, 900, 1010, 2000].map(id => row(id))))
    expect(listed()).toEqual([1, 900])
  })
})

describe('replaceWhere', () => {
  const replaceWhere = issue => issue.id !== 9

  test.each([render, hydrate])('drops the rows that it matches and the list lacks (%#)', mount => {
    const { page, take, listed } = createPage([1, 2, 9])
    mount(page([row(1)], { replaceWhere }))
    expect([new Set(take()), listed()]).toEqual([new Set(['[1,9]', 'Issue 1', 'Issue 9']), [1, 9]])
  })

  test('apart from those changed here, which load again unless they are still saving', async () => {
    const { issues, page, edit, create, listed, loads } = createPage([1, 2, 3])
    issues.update(1, { title: 'Pushed' })
    edit(2, { title: 'Mine' })
    create(row('new'))
    render(page([], { replaceWhere }))
    expect([listed(), loads.map(({ args }) => args[0])]).toEqual([[1, 2, 'new'], [1]])
    await act(() => loads[0].reply(null))
    expect(listed()).toEqual([2, 'new'])
  })

  test('does not lose a row whose create is on its way', async () => {
    const { page, create, fetch, listed } = createPage()
    const creating = create(row('new'))
    await fetch().reply([row(1)])
    render(page([], { replaceWhere }))
    await act(() => creating.reply(row(1)))
    expect(listed()).toEqual(['new'])
  })

  test('leaves a view of a dropped row stale, and never loading', () => {
    const { page, Row, take, loads } = createPage()
    const children = <Row id={1} />
    const { rerender } = render(page([row(1)], { replaceWhere, children }))
    rerender(page([row(2)], { replaceWhere, children }))
    expect([new Set(take()), loads]).toEqual([new Set(['Issue 1', '1 stale']), []])
  })

  test('takes a shorter list of the same objects as news, and an empty list once', async () => {
    const { page, listed, fetch } = createPage()
    const [rows, none] = [[row(1), row(2)], []]
    const { rerender } = render(page(rows, { replaceWhere }))
    rerender(page(rows.slice(1), { replaceWhere }))
    expect(listed()).toEqual([2])
    rerender(page(none, { replaceWhere }))
    await act(() => fetch().reply([row(3)]))
    rerender(page(none, { replaceWhere, key: 'back' }))
    expect(listed()).toEqual([3])
  })
})

test.each([
  [{ into: createCollection() }, /`into`.*createRemoteCollection/],
  [{ into: undefined }, /`into`.*createRemoteCollection/],
  [{ rows: { rows: [] } }, /`rows`.*array/],
  [{ rows: [{ title: 'No id' }] }, /no id/],
])('bad props are an error that says so (%#)', (props, message) => {
  expect(renderError(createPage().page([], props))).toMatch(message)
})
