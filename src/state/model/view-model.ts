import { batch } from '../../graph/batch.js'
import type { Readable } from '../../graph/readable.js'
import { untrack } from '../../graph/scope.js'
import { shallowEqual } from '../shallow-equal.js'
import { createView, trySelect, type View } from './view.js'

/** What an action returned, or that it did not run because its data is gone. */
export type ActionResult<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: 'stale' }

/** The actions of a view: those of its model, without their first two parameters. */
export type BoundActions<A> = {
  readonly [N in keyof A]: A[N] extends (data: never, id: never, ...args: infer Args) => infer T
    ? (...args: Args) => ActionResult<T>
    : never
}

/** A view of one id, with its actions. */
export interface BoundView<Data, A> extends Readable<View<Data>> {
  readonly actions: BoundActions<A>
}

/** Makes a view for any id. `IdArg` is the parameter list of `select`. */
export interface ViewModel<IdArg extends [id?: unknown], Data, A> {
  /** A new view, with a last good value of its own. */
  for: (...id: IdArg) => BoundView<Data, A>
}

/** Options of `createViewModel`. */
export interface ViewModelOptions<IdArg extends [id?: unknown], Data, A> {
  /** The happy path: `require` whatever the view needs. */
  select: (...id: IdArg) => Data
  /** Each gets freshly selected data, and runs in a batch, but only while the data is there. */
  actions?: A & Record<string, (data: Data, id: IdArg[0], ...args: never[]) => unknown>
}

/** Describes what a view shows for an id, and what can be done to it. */
export function createViewModel<IdArg extends [id?: unknown], Data, A = Record<never, never>>({
  select,
  actions,
}: ViewModelOptions<IdArg, Data, A>): ViewModel<IdArg, Data, A> {
  return {
    for(...id) {
      const selectData = () => select(...id)
      const bound = Object.entries(actions ?? {}).map(([name, action]) => [
        name,
        (...args: never[]): ActionResult<unknown> =>
          batch(() =>
            untrack(() => {
              const view = trySelect(selectData)
              return view ? { ok: true, value: action(view.data!, id[0], ...args) } : { ok: false, reason: 'stale' }
            }),
          ),
      ])
      return { ...createView(selectData, shallowEqual), actions: Object.fromEntries(bound) as BoundActions<A> }
    },
  }
}
