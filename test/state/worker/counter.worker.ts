import { createStore } from 'themebind'
import { exposeStore } from 'themebind/worker'

// Late on purpose: the other side's hello and first calls come before anyone listens.
await new Promise(resolve => setTimeout(resolve, 20))

let stops = 0
const count = createStore<unknown>(10, { start: () => () => stops++ })
const scope = globalThis.process?.getBuiltinModule('node:worker_threads').parentPort ?? globalThis
const never = () => new Promise(() => {})

const end = exposeStore(count, {
  actions: {
    add: async amount => (count.update(n => n + amount), 'added'),
    burst(times) {
      for (let n = 1; n <= times; n++) count.set(n)
    },
    fail() {
      throw new RangeError('too far')
    },
    failWithData() {
      const cause = Object.assign(new TypeError('offline'), { code: 'E_NET' })
      throw Object.assign(Error('no row', { cause }), { response: { status: 404, json() {} } })
    },
    async stream(times) {
      for (let n = 1; n <= times; n++) {
        count.set(n)
        await new Promise(resolve => setTimeout(resolve))
      }
    },
    countStops: () => stops,
    wait: never,
    returnFunction: () => () => {},
    storeFunction: async () => count.set(() => {}),
    async storeFunctionAndWait() {
      count.set(() => {})
      await new Promise(resolve => setTimeout(resolve))
    },
    storeObject: () => count.set({ n: 1 }),
    chatter() {
      for (const message of [
        null,
        'text',
        { kind: 'value', value: 'foreign' },
        { themebind: 1, kind: 'result', id: 'x' },
      ])
        scope.postMessage(message)
    },
    crash() {
      setTimeout(() => {
        throw Error('boom')
      })
      return never()
    },
    quit() {
      setTimeout(() => (globalThis.process ? process.exit() : scope.close()))
      return never()
    },
    unexpose: () => end(),
  },
})
