import { act, render } from '@testing-library/react'
import { memo, StrictMode } from 'react'
import { useEntity, useIds, useViewModel } from 'themebind/react'
import { createRemoteViewModel } from 'themebind/remote'
import { expect, test } from 'vitest'
import { hydrate, serverRender } from '../support/dom.js'
import { nextTask } from '../support/gc.js'
import { createIssues, endpoint, row } from '../support/remote.js'

function Title({ issues, id }) {
  const { status, data } = useEntity(issues, id)
  return `${status} ${data?.title};`
}

test('in StrictMode, a join loads each row once, and aborts none', async () => {
  const [{ issues, loads }, users] = [createIssues(), createIssues()]
  const model = createRemoteViewModel({ select: id => users.issues.require(issues.require(id).by).title })
  const Author = () => useViewModel(model, 1).data ?? '…'
  const { container } = render(
    <StrictMode>
      <Author /> <Title issues={issues} id={1} />
    </StrictMode>,
  )
  await act(nextTask)
  expect(container.textContent).toBe('… loading undefined;')
  await act(() => loads[0].reply(row(1, { by: 'a' })))
  await act(() => users.loads[0].reply(row('a')))
  expect(container.textContent).toBe('Issue a ready Issue 1;')
  expect([...loads, ...users.loads].map(({ args }) => args[1].aborted)).toEqual([false, false])
})

test("a change of id aborts the last id's load, and shows none of its data", async () => {
  const { issues, loads } = createIssues([1])
  const { container, rerender, unmount } = render(<Title issues={issues} id={1} />)
  rerender(<Title issues={issues} id={2} />)
  expect(container.textContent).toBe('loading undefined;')
  rerender(<Title issues={issues} id={3} />)
  await act(nextTask)
  expect(loads.map(({ args: [id, signal] }) => [id, signal.aborted])).toEqual([
    [2, true],
    [3, false],
  ])
  unmount()
  await nextTask()
  expect(loads[1].args[1].aborted).toBe(true)
})

test('a server renders `items` and `loading`, and only the browser loads', () => {
  const { issues, loads } = createIssues([1])
  const page = [1, 2].map(id => <Title key={id} issues={issues} id={id} />)
  const container = serverRender(page)
  expect([container.textContent, loads]).toEqual(['ready Issue 1;loading undefined;', []])
  hydrate(page, container)
  expect(loads.map(({ args }) => args[0])).toEqual([2])
})

test('a list keeps its elements when an id is confirmed, and renders only the row that changed', async () => {
  const { issues, create, remove } = createIssues([1, 2])
  const rendered = []
  const Row = memo(({ id }) => {
    rendered.push(id)
    return <input name={useEntity(issues, id).data.id} />
  })
  const List = () => useIds(issues, { descending: true }, []).map(id => <Row key={id} id={id} />)
  const { container } = render(<List />)
  const names = () => [...container.children].map(input => input.name)

  const creating = await act(async () => create(row('new')))
  const input = container.firstChild
  rendered.length = 0
  await act(() => creating.reply(row(3)))
  await act(() => issues.fetch(() => [1, 2, 3].map(id => row(id)), { replace: true }))
  expect([names(), rendered]).toEqual([['3', '2', '1'], ['new']])
  expect(container.firstChild).toBe(input)

  const removing = await act(async () => remove(2))
  expect(names()).toEqual(['3', '1'])
  await act(() => removing.fail())
  expect(names()).toEqual(['3', '2', '1'])
})

test('a component that takes the place of a failed one loads again', async () => {
  const { issues, loads } = createIssues()
  const { container, rerender } = render(<Title key="a" issues={issues} id={1} />)
  await act(() => loads[0].fail(Error('500')))
  rerender(<Title key="b" issues={issues} id={1} />)
  expect([container.textContent, loads.length]).toEqual(['loading undefined;', 2])
})

test.each([
  ['fails', load => load.fail(Error('500')), 'failed'],
  ['finds nothing', load => load.reply(null), 'missing'],
])('a view that is new in each render asks once, if the load %s', async (_name, end, status) => {
  const { issues, loads } = createIssues()
  const model = createRemoteViewModel({ select: ({ issue }) => issues.require(issue) })
  const Nested = () => useViewModel(model, { issue: 1, fields: ['title'], format: String.bind() }).status
  const Inline = () => useViewModel(createRemoteViewModel({ select: issues.require }), 2).status
  const app = () => (
    <StrictMode>
      <Nested /> <Inline />
    </StrictMode>
  )
  const { container, rerender } = render(app())
  for (const load of loads.slice()) await act(() => end(load))
  rerender(app())
  expect([container.textContent, loads.length]).toEqual([`${status} ${status}`, 2])
})

test('with no id an entity is missing, and nothing loads', () => {
  const { issues, loads } = createIssues([1])
  const { container, rerender } = hydrate(<Title issues={issues} />)
  const texts = [container.textContent]
  for (const id of [1, null]) {
    rerender(<Title issues={issues} id={id} />)
    texts.push(container.textContent)
  }
  expect([texts, loads]).toEqual([['missing undefined;', 'ready Issue 1;', 'missing undefined;'], []])
})

test('actions keep their identity, and can be awaited', async () => {
  const { issues } = createIssues([1])
  const send = endpoint()
  const model = createRemoteViewModel({
    select: id => ({ title: issues.require(id).title, saving: issues.isSaving(id) }),
    actions: { rename: (_data, id, title) => issues.edit(id, { title }, send) },
  })
  const seen = new Set()
  function Detail() {
    const { data, actions } = useViewModel(model, 1)
    seen.add(actions)
    return `${data.title} ${data.saving}`
  }
  const { container } = render(<Detail />)
  const [renaming] = await act(async () => [[...seen][0].rename('Mine')])
  expect(container.textContent).toBe('Mine true')
  await act(() => send.calls[0].reply())
  expect([container.textContent, (await renaming).ok, seen.size]).toEqual(['Mine false', true, 1])
})
