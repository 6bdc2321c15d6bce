import { bind } from 'themebind'
import { connectStore } from 'themebind/worker'

const messageOf = promise =>
  promise.then(
    () => 'resolved',
    error => `${error.name}: ${error.message}`,
  )
const state = remote => [remote.getSnapshot(), remote.status.getSnapshot()]

/** Ends a worker in some way while a call is pending. */
const ending = (stop, reason) => ({
  async run(remote, worker) {
    await remote.actions.add(1)
    const pending = messageOf(remote.actions.wait())
    await stop(remote, worker)
    return [await pending, await messageOf(remote.actions.add(1)), ...state(remote)]
  },
  expected: [RegExp(`"wait" did not finish: .*${reason}`), /"add" was not called/, 11, 'closed'],
})

/** What a Worker of the web and one of Node must both do. A RegExp in `expected` matches a string. */
export const scenarios = {
  'holds the initial value until it opens, and shows writes when the action settles': {
    run: async remote => [...state(remote), await remote.actions.add(5), ...state(remote), remote.getServerSnapshot()],
    expected: [0, 'connecting', 'added', 15, 'open', 0],
  },
  'gives a late connection the current value, and keeps their calls apart': {
    async run(remote, worker) {
      await remote.actions.add(1)
      const late = connectStore(worker, 0)
      await new Promise(resolve => bind(late.status, resolve))
      return [...state(late), ...(await Promise.all([late.actions.burst(0), remote.actions.add(0)])).map(String)]
    },
    expected: [11, 'open', 'undefined', 'added'],
  },
  'tells a connection nothing when a second one opens': {
    async run(remote, worker) {
      await remote.actions.storeObject()
      let calls = 0
      remote.subscribe(() => calls++)
      const second = connectStore(worker, 0)
      await second.actions.chatter()
      return [calls, second.getSnapshot()]
    },
    expected: [0, { n: 1 }],
  },
  'coalesces a burst': {
    async run(remote) {
      await remote.actions.add(0)
      const seen = []
      bind(remote, value => seen.push(value))
      await remote.actions.burst(1000)
      return seen
    },
    expected: [1000],
  },
  'rejects with the error of an action, or names the valid actions': {
    run: ({ actions }) => Promise.all([actions.fail(), actions.ad()].map(messageOf)),
    expected: ['RangeError: too far', /Unknown action "ad". Valid: add, burst/],
  },
  "keeps all that can be cloned of an error's data": {
    run: ({ actions }) =>
      actions
        .failWithData()
        .catch(({ message, response, cause }) => [message, response, cause instanceof Error, cause.name, cause.code]),
    expected: ['no row', { status: 404 }, true, 'TypeError', 'E_NET'],
  },
  'skips values while the page is busy, and has the last when the call resolves': {
    async run(remote) {
      await remote.actions.add(0)
      const seen = []
      bind(remote, value => {
        seen.push(value)
        for (const until = performance.now() + 100; performance.now() < until;);
      })
      await remote.actions.stream(40)
      return [seen.length < 40, seen.at(-1)]
    },
    expected: [true, 40],
  },
  'lets go of the store when its last connection closes, and serves the next': {
    async run(remote, worker) {
      const other = connectStore(worker, 0)
      await Promise.all([remote.actions.add(0), other.actions.add(0)])
      other.close()
      const whileOneStays = await remote.actions.countStops()
      remote.close()
      const next = connectStore(worker, 0)
      return [whileOneStays, await next.actions.countStops(), ...state(next)]
    },
    expected: [0, 1, 10, 'open'],
  },
  'says what cannot be cloned, and carries on': {
    async run(remote) {
      const early = await messageOf(remote.actions.add(() => {}))
      await remote.actions.add(0)
      const calls = [remote.actions.add(() => {}), remote.actions.returnFunction(), remote.actions.storeFunction()]
      return [
        early,
        ...(await Promise.all(calls.map(messageOf))),
        ...state(remote),
        await messageOf(remote.actions.burst(1)),
      ]
    },
    expected: [
      /arguments of "add" cannot be sent/,
      /arguments of "add" cannot be sent/,
      /result of "returnFunction" cannot be sent/,
      /store's value cannot be sent/,
      10,
      'open',
      'resolved',
    ],
  },
  'blames a value that cannot be cloned on no later call': {
    async run({ actions }) {
      return [await messageOf(actions.storeFunctionAndWait()), await messageOf(actions.chatter())]
    },
    expected: [/store's value cannot be sent/, 'resolved'],
  },
  'ignores foreign messages both ways': {
    async run(remote, worker) {
      await remote.actions.chatter()
      for (const message of [null, 7, { kind: 'call', name: 'add', args: [1] }]) worker.postMessage(message)
      await remote.actions.add(0)
      return state(remote)
    },
    expected: [10, 'open'],
  },
  'closes on a crash mid-call': ending(remote => messageOf(remote.actions.crash()), 'boom'),
  'closes when the worker ends itself': ending(remote => messageOf(remote.actions.quit()), 'stopped'),
  'closes when the worker ends itself at its first call': {
    run: async remote => [await messageOf(remote.actions.quit()), ...state(remote)],
    expected: [/"quit" did not finish: the worker has stopped/, 10, 'closed'],
  },
  'closes when the worker is terminated': ending((_, worker) => worker.terminate(), '(stopped|closed)'),
  'closes when the store is no longer exposed': ending(
    remote => messageOf(remote.actions.unexpose()),
    'closed the store',
  ),
  'closes on close()': ending(remote => remote.close(), 'connection was closed'),
  'closes when the worker is terminated before it opened': {
    async run(remote, worker) {
      const pending = messageOf(remote.actions.add(1))
      await worker.terminate()
      return [await pending, ...state(remote), ...state(connectStore(worker, 1))]
    },
    expected: [/"add" did not finish/, 0, 'closed', 1, 'closed'],
  },
}

export async function play(name, worker) {
  try {
    return await scenarios[name].run(connectStore(worker, 0), worker)
  } finally {
    await worker.terminate()
  }
}
