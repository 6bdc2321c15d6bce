import type { Equals, Readable } from '../../graph/index.js'
import { sameInOrder } from '../same-in-order.js'

type Action<Data> = (data: Data, id: unknown, ...args: never[]) => unknown

interface Model<Data> {
  select: (...id: [id?: unknown]) => Data
  actions?: Record<string, Action<Data>>
  equals?: Equals<Data>
}

/** The `for` of a view model, plain or remote. They differ in how a view is made, and in how an action is performed. */
export function toViewBinder<Data, View>(
  { select, actions = {}, equals = sameInOrder }: Model<Data>,
  createView: (select: () => Data, equals: Equals<Data>) => Readable<View>,
  perform: (action: () => unknown) => unknown,
): (...id: [id?: unknown]) => Readable<View> & { actions: object } {
  const named = Object.entries(actions)
  return (...id) => {
    const selectData = () => select(...id)
    const bound: Record<string, unknown> = {}
    for (const [name, action] of named)
      bound[name] = (...args: never[]) => perform(() => action(selectData(), id[0], ...args))
    // Spreading the view would take many times as long as all the rest.
    const { getSnapshot, getServerSnapshot, subscribe } = createView(selectData, equals)
    return { getSnapshot, getServerSnapshot, subscribe, actions: bound }
  }
}
