import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PRIORITIES, SORTS, STATUSES } from '../../../stories/tracker/api.js'
import { FILTERS } from '../../../stories/tracker/list.js'
import { LIST, renderTracker } from './app.js'

// `SEED=7 RUNS=1` repeats one run.
const FIRST_SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 20)
const STEPS = 70

/** A user, a colleague and a network take turns at random. */
function createPlayers(app, seed) {
  const numbers = fc.sample(fc.nat(), { seed, numRuns: 20 * STEPS, unbiased: true })
  const pick = options => options[numbers.pop() % options.length]
  let texts = 0
  const newText = () => `${pick(['A', 'M', 'Z'])} text ${++texts}`
  const canEdit = () => app.field('Title')?.matches(':enabled')
  const offers = name => app.buttons(name).length > 0
  const someIssue = () => pick([app.heading(), pick([...app.table.rows.keys()])])

  /** Each text that the user has typed, and not typed over since. */
  const typed = new Set()
  /** Each title that the server has ever had. */
  const reached = new Set()
  const noteTitles = () => app.table.rows.forEach(issue => reached.add(issue.title))

  function write(label) {
    const text = newText()
    typed.delete(app.field(label).value)
    typed.add(text)
    return app.type(label, text)
  }

  // Nobody can know of a change whose reply is lost if the check that follows fails too.
  const lostReplies = new Set()
  function fail(request) {
    const [method, path] = request.line.split(' ')
    if (method === 'GET' && lostReplies.has(path)) return
    if (method !== 'GET' && pick([true, false, false])) request.handle()
    lostReplies.add(method !== 'GET' && path)
    return app.perform(request.fail)
  }

  const user = {
    open: () => app.listed().length && app.open(pick(app.listed())),
    type: () => canEdit() && write('Title'),
    rename: () => canEdit() && write('Title').then(() => app.submit('Title')),
    status: () => canEdit() && app.choose('Status', pick(STATUSES)),
    priority: () => canEdit() && app.choose('Priority', pick(PRIORITIES)),
    delete: () => canEdit() && pick([true, false]) && app.press('Delete'),
    create: () => write('File an issue').then(() => app.submit('File an issue')),
    filter: () => app.choose('Show', pick(FILTERS)),
    sort: () => app.choose('Sort by', pick(SORTS)),
    turn: () => app.press(pick(['Next', 'Previous'])),
    resume: () => offers('Open') && app.press('Open'),
    refile: () => offers('File as new') && app.press('File as new'),
  }
  const colleague = {
    create: () => app.perform(() => app.colleague.create(newText())),
    rename: () => app.perform(() => app.colleague.edit(someIssue(), { title: newText() })),
    status: () => app.perform(() => app.colleague.edit(someIssue(), { status: pick(STATUSES) })),
    delete: () => app.perform(() => app.colleague.delete(someIssue())),
  }
  const onAny = action => () => app.held.length && action(pick(app.held))
  const network = {
    // The server runs a request now, and its reply is older than whatever comes before it is delivered.
    handle: onAny(request => request.handle()),
    handleLists: () => app.held.forEach(request => LIST.test(request.line) && request.handle()),
    release: onAny(request => app.perform(request.release)),
    overtake: onAny(() => app.perform(app.held.at(-1).release)),
    fail: onAny(fail),
  }

  return {
    typed,
    reached,
    async step() {
      await pick(Object.values(pick([user, user, user, colleague, network, network, network])))()
      noteTitles()
    },
    /** The network recovers, still out of order. Only a load that shows its failure is tried again. */
    async recover() {
      while (app.held.length || offers('Try again')) {
        await (app.held.length ? app.perform(pick(app.held).release) : app.press('Try again'))
        noteTitles()
      }
    },
  }
}

function expectListOfServer(app) {
  const shownPage = Number(/\d+/.exec(app.pager())[0])
  const { rows, page, pages } = app.table.page({ status: app.chosen('Show'), sort: app.chosen('Sort by') }, shownPage)
  expect(app.pager()).toBe(`Page ${page} of ${pages}`)
  expect(app.rows().map(cells => cells.filter(cell => cell !== 'Not saved'))).toEqual(
    rows.map(({ id, title, status, priority }) => [id, title, status === 'closed' ? status : priority]),
  )
  expect(app.highlighted()).toEqual(app.listed().filter(id => id === app.heading()))
}

function expectFieldsOfServer(app, { typed }) {
  const issue = app.table.rows.get(app.heading())
  if (!issue) return expect(app.progress() ?? 'Deleted').toBe('Deleted')
  expect([app.chosen('Status'), app.chosen('Priority')]).toEqual([issue.status, issue.priority])
  const isSaved = app.title() === issue.title
  if (!isSaved) expect(typed).toContain(app.title())
  expect(app.progress()).toBe(isSaved && !app.failures().length ? 'Saved' : 'Not saved')
}

function expectNoTextLost(app, { typed, reached }) {
  const shown = [app.progress() === 'Not saved' && `“${app.title()}”`, ...app.elsewhere()].join()
  expect([...typed].filter(text => !reached.has(text) && !shown.includes(`“${text}”`))).toEqual([])
}

test.each(Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run))(
  'the Tracker comes to rest on what the server has, or says what is not saved: seed %i',
  async seed => {
    const app = await renderTracker('WEB-14')
    const players = createPlayers(app, seed)
    for (let step = 1; step <= STEPS; step++) {
      await players.step()
      // Any later change fetches the list again, and would hide a wrong one. So a run comes to rest several times.
      if (step % 10) continue
      await players.recover()
      expectListOfServer(app)
      expectFieldsOfServer(app, players)
      expectNoTextLost(app, players)
    }
  },
)
