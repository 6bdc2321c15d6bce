import type { Draft } from '../draft.js'
import { describeProblem, quoteAll, type Place } from '../problems.js'
import { describeWarning } from '../warnings.js'

/** Gathers the references that lead nowhere, so that one run reports them all. */
export class Dangling {
  readonly #draft: Draft
  readonly #byTarget = new Map<string, { place: Place; users: Set<string> }>()

  constructor(draft: Draft) {
    this.#draft = draft
  }

  add(target: string, user: string, place: Place): void {
    if (!this.#byTarget.get(target)?.users.add(user)) this.#byTarget.set(target, { place, users: new Set([user]) })
  }

  /** Throws a line for each missing token, if there are any. */
  check(): void {
    if (!this.#byTarget.size) return
    const { nodes, unused, warnings } = this.#draft
    const byId = new Map(nodes.map(node => [node.id, node]))
    function whyMissing(id: string): string {
      if (byId.get(`${id}.$root`)?.declarations.length) return `which is a group. Write {${id}.$root}`
      if (byId.has(id)) return 'which is a group, not a token'
      return unused.has(id) ? `which is only in ${unused.get(id)}` : 'which does not exist'
    }
    const lines = Array.from(this.#byTarget, ([target, { place, users }]) => {
      const [user, ...others] = users
      const also = others.length ? `. It is also used by ${quoteAll(others, 25)}` : ''
      return describeProblem(place, `"${user}" refers to "${target}", ${whyMissing(target)}${also}`)
    })
    // A file that was not read is the likeliest cause.
    const unread = warnings.filter(({ kind }) => kind === 'unread').map(warning => describeWarning(warning))
    throw Error([...unread, ...lines].join('\n'))
  }
}
