import { check, time } from '../measure.js'
import { mapSides } from './stores.js'

/** Each builds top → left and right → bottom → an observer, and returns the setter of the top. */
const diamonds = {
  async themebind() {
    const { createStore, derive, effect } = await import('themebind')
    return hear => {
      const top = createStore(0)
      const left = derive(() => top.getSnapshot() + 1)
      const right = derive(() => top.getSnapshot() * 2)
      const bottom = derive(() => left.getSnapshot() + right.getSnapshot())
      effect(() => hear(bottom.getSnapshot()))
      return top.set
    }
  },
  async jotai() {
    const { atom, createStore } = await import('jotai/vanilla')
    return hear => {
      const [store, top] = [createStore(), atom(0)]
      const left = atom(get => get(top) + 1)
      const right = atom(get => get(top) * 2)
      const bottom = atom(get => get(left) + get(right))
      store.sub(bottom, () => hear(store.get(bottom)))
      return value => store.set(top, value)
    }
  },
  async nanostores() {
    const { atom, computed } = await import('nanostores')
    return hear => {
      const top = atom(0)
      computed([computed(top, n => n + 1), computed(top, n => n * 2)], (left, right) => left + right).listen(hear)
      return value => top.set(value)
    }
  },
  async 'Preact signals'() {
    const { computed, effect, signal } = await import('@preact/signals-core')
    return hear => {
      const top = signal(0)
      const left = computed(() => top.value + 1)
      const right = computed(() => top.value * 2)
      const bottom = computed(() => left.value + right.value)
      effect(() => hear(bottom.value))
      return value => (top.value = value)
    }
  },
  async 'alien-signals'() {
    const { computed, effect, signal } = await import('alien-signals')
    return hear => {
      const top = signal(0)
      const left = computed(() => top() + 1)
      const right = computed(() => top() * 2)
      const bottom = computed(() => left() + right())
      effect(() => hear(bottom()))
      return top
    }
  },
}

export default {
  'update through a diamond': mapSides(diamonds, build => {
    let calls = 0
    let last = 0
    const set = build(value => {
      calls++
      last = value
    })
    calls = 0
    const { nanoseconds, steps } = time(set)
    check('calls', calls, steps)
    check('the bottom', last, steps * 3 + 1)
    return { ns: nanoseconds }
  }),
}
