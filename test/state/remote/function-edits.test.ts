import { expect, test, vi } from 'vitest'
import { createIssues, row } from '../../support/remote.js'

const label = name => issue => ({ labels: [...issue.labels, name] })

test('a change that is refused does not return through the next one', async () => {
  const { issues, edit } = createIssues([1])
  const [first, second] = [edit(1, label('a')), edit(1, label('b'))]
  expect([issues.get(1).labels, first.calls[0].args]).toEqual([
    ['bug', 'a', 'b'],
    [1, { labels: ['bug', 'a'] }],
  ])
  await first.fail()
  expect([issues.get(1).labels, second.calls[0].args]).toEqual([
    ['bug', 'b'],
    [1, { labels: ['bug', 'b'] }],
  ])
  await second.reply()
  expect(second.outcome.value).toEqual(row(1, { labels: ['bug', 'b'] }))
})

test('the function is asked when the row under it changes, and no more once it is sent', async () => {
  const { issues, edit, view } = createIssues([1])
  const ask = vi.fn(label('mine'))
  const [first, second] = [edit(1, { title: 'A' }), edit(1, ask)]
  view(1).stop()
  edit(1, { title: 'B' })
  expect(ask).toHaveBeenCalledTimes(1)
  issues.update(1, { labels: ['pushed'] })
  expect(issues.get(1).labels).toEqual(['pushed', 'mine'])
  await first.reply()
  ask.mockClear()
  // The socket tells of the edit before its reply does.
  issues.update(1, second.calls[0].args[1])
  await second.reply()
  expect([issues.get(1).labels, ask.mock.calls]).toEqual([['pushed', 'mine'], []])
})

test("it waits for a create, and then sees the server's row", async () => {
  const { issues, create, edit } = createIssues()
  const creating = create(row('new'))
  const editing = edit('new', issue => ({ title: `${issue.id}: ${issue.title}` }))
  await creating.reply(row(2))
  expect([editing.calls[0].args, issues.get('new').title]).toEqual([[2, { title: '2: Issue 2' }], '2: Issue 2'])
})

test('a function that throws, at once or later, rejects its own edit and stops nothing else', async () => {
  const { issues, edit } = createIssues([1, 2])
  const first = edit(1, { title: 'A' })
  const broken = [edit(1, () => JSON.parse('{')), edit(1, label('a')), edit(1, () => ({ id: 2 }))]
  const last = edit(1, { votes: 1 })
  issues.upsert([row(1, { labels: null }), row(2, { title: 'Pushed' })])
  expect([issues.get(1), issues.get(2).title]).toEqual([{ id: 1, title: 'A', labels: null, votes: 1 }, 'Pushed'])
  await first.reply()
  expect(broken.map(({ calls, outcome }) => [calls.length, outcome.error.name])).toEqual([
    [0, 'SyntaxError'],
    [0, 'TypeError'],
    [0, 'Error'],
  ])
  expect(last.calls).toHaveLength(1)
})
