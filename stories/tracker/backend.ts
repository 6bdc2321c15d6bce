import { createEmitter } from 'themebind'
import { PRIORITIES, type Filter, type Issue, type IssuePage, type Push, type Team } from './api'
import { seeds } from './data'

const PAGE_SIZE = 6

const orders: Record<Filter['sort'], (a: Issue, b: Issue) => number> = {
  newest: () => 0,
  priority: (a, b) => PRIORITIES.indexOf(b.priority) - PRIORITIES.indexOf(a.priority),
  title: (a, b) => a.title.localeCompare(b.title, 'en'),
}

function createTable(team: Team) {
  const rows = new Map<string, Issue>()
  let lastNumber = 0

  function add(fields: Omit<Issue, 'id'>) {
    const issue = { ...fields, id: `${team.toUpperCase()}-${++lastNumber}` }
    rows.set(issue.id, issue)
    return issue
  }

  function edit(id: string, patch: Partial<Issue>) {
    if (rows.has(id)) rows.set(id, { ...rows.get(id)!, ...patch })
    return rows.get(id)
  }

  function page({ status, sort }: Filter, wanted: number): IssuePage {
    const matches = [...rows.values()].filter(issue => status === 'all' || issue.status === status)
    const sorted = matches.reverse().sort(orders[sort])
    const pages = Math.max(1, Math.ceil(sorted.length / PAGE_SIZE))
    const page = Math.min(wanted, pages)
    return { rows: sorted.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), page, pages, total: sorted.length }
  }

  for (const [title, status, priority, ...labels] of seeds[team]) add({ title, status, priority, labels })
  return { rows, add, edit, page }
}

/** A REST backend that knows nothing of themebind's collections. It runs in a page, and behind an HTTP server. */
export function createBackend() {
  const tables = { web: createTable('web'), mobile: createTable('mobile') }
  const pushes = createEmitter<Record<Team, (push: Push) => void>>()

  function respond(method: string, path: string, body?: string): Response {
    const { pathname, searchParams } = new URL(path, 'http://localhost')
    const [team, , id] = pathname.split('/').slice(2) as [Team, string, string?]
    const table = tables[team]
    if (!table) return new Response(null, { status: 401 })
    if (!id) {
      if (method === 'POST') return Response.json(table.add(JSON.parse(body!) as Issue))
      const filter = Object.fromEntries(searchParams) as unknown as Filter
      return Response.json(table.page(filter, Number(searchParams.get('page'))))
    }
    if (!table.rows.has(id)) return new Response(null, { status: 404 })
    if (method === 'GET') return Response.json(table.rows.get(id))
    if (method === 'PATCH') return Response.json(table.edit(id, JSON.parse(body!) as Partial<Issue>))
    table.rows.delete(id)
    return new Response(null, { status: 204 })
  }

  /** Someone else on the team, whose changes are pushed. */
  function colleague(team: Team) {
    const table = tables[team]
    const push = (id: string) => pushes.emit(team, { id, issue: table.rows.get(id) })
    return {
      create: (title: string) => push(table.add({ title, status: 'open', priority: 'normal', labels: ['support'] }).id),
      edit(id: string, patch: Partial<Issue>) {
        if (table.edit(id, patch)) push(id)
      },
      delete(id: string) {
        if (table.rows.delete(id)) push(id)
      },
    }
  }

  return { tables, pushes, respond, colleague }
}

export type Backend = ReturnType<typeof createBackend>
