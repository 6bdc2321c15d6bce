export const TEAMS = ['web', 'mobile'] as const
export const STATUSES = ['open', 'closed'] as const
export const PRIORITIES = ['low', 'normal', 'urgent'] as const
export const SORTS = ['newest', 'priority', 'title'] as const

export type Team = (typeof TEAMS)[number]

export interface Issue {
  id: string
  title: string
  status: (typeof STATUSES)[number]
  priority: (typeof PRIORITIES)[number]
  labels: string[]
}

/** An issue has such an id until the server gives it one. */
export const isDraft = (id: string) => id.startsWith('draft-')

export interface Filter {
  status: Issue['status'] | 'all'
  sort: (typeof SORTS)[number]
}

export interface IssuePage {
  rows: Issue[]
  page: number
  pages: number
  total: number
}

/** A colleague's change. Without `issue`, it is a delete. */
export interface Push {
  id: string
  issue?: Issue
}

/** The way to a backend: in the page for the story, and over HTTP for the browser tests. */
export interface Transport {
  fetch: (path: string, init: RequestInit) => Promise<Response>
  listen: (team: Team, receive: (push: Push) => void) => () => void
}

export function createApi(transport: Transport, team: () => Team | undefined) {
  async function call<T>(method: string, path: string, body?: object, signal?: AbortSignal) {
    const response = await transport.fetch(`/api/${team()}/issues${path}`, {
      method,
      body: JSON.stringify(body),
      signal,
    })
    if (response.status === 204 || (response.status === 404 && method === 'GET')) return undefined as T
    if (!response.ok) throw Error(`The server answered ${response.status}.`)
    return (await response.json()) as T
  }
  return {
    page: (filter: Filter, page: number) =>
      call<IssuePage>('GET', `?${new URLSearchParams({ ...filter, page: String(page) })}`),
    one: (id: string, signal: AbortSignal) =>
      call<Issue | undefined>('GET', `/${encodeURIComponent(id)}`, undefined, signal),
    create: (draft: Issue) => call<Issue>('POST', '', draft),
    edit: (id: string, patch: Partial<Issue>) => call<Issue>('PATCH', `/${encodeURIComponent(id)}`, patch),
    delete: (id: string) => call<void>('DELETE', `/${encodeURIComponent(id)}`),
  }
}

export type Api = ReturnType<typeof createApi>
