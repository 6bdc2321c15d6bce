/** The same five operations in each library, so that one description of a graph serves all. */
export const signals = {
  async themebind() {
    const { createStore, derive, effect } = await import('themebind')
    return { source: createStore, derive, effect, get: node => node.getSnapshot(), set: (node, to) => node.set(to) }
  },
  async 'Preact signals'() {
    const { computed, effect, signal } = await import('@preact/signals-core')
    return { source: signal, derive: computed, effect, get: node => node.value, set: (node, to) => (node.value = to) }
  },
  async 'alien-signals'() {
    const { computed, effect, signal } = await import('alien-signals')
    return { source: signal, derive: computed, effect, get: node => node(), set: (node, to) => node(to) }
  },
}
