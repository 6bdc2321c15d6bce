/** One number in each library. `listen` gives the listener the new value, and returns its way out. */
export const stores = {
  async themebind() {
    const store = (await import('themebind')).createStore(0)
    return {
      set: store.set,
      listen: hear => store.subscribe(() => hear(store.getSnapshot())),
      subscribe: store.subscribe,
    }
  },
  async zustand() {
    const store = (await import('zustand/vanilla')).createStore(() => 0)
    return {
      // Its fastest way: a plain number, replaced and not merged.
      set: count => store.setState(count, true),
      listen: hear => store.subscribe(count => hear(count)),
      subscribe: store.subscribe,
    }
  },
  async jotai() {
    const { atom, createStore } = await import('jotai/vanilla')
    const [store, count] = [createStore(), atom(0)]
    const subscribe = listener => store.sub(count, listener)
    return { set: value => store.set(count, value), listen: hear => subscribe(() => hear(store.get(count))), subscribe }
  },
  async nanostores() {
    const store = (await import('nanostores')).atom(0)
    return {
      set: value => store.set(value),
      listen: hear => store.listen(value => hear(value)),
      subscribe: listener => store.listen(listener),
    }
  },
  async 'Preact signals'() {
    const { effect, signal } = await import('@preact/signals-core')
    const count = signal(0)
    return {
      set: value => (count.value = value),
      listen: hear => effect(() => hear(count.value)),
      subscribe: listener => count.subscribe(listener),
    }
  },
  async 'alien-signals'() {
    const { effect, signal } = await import('alien-signals')
    const count = signal(0)
    const listen = hear => effect(() => hear(count()))
    return { set: count, listen, subscribe: listen }
  },
}

export const mapSides = (sides, measure) =>
  Object.fromEntries(Object.entries(sides).map(([name, create]) => [name, async () => measure(await create())]))
