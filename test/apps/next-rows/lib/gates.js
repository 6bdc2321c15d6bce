// Pages and route handlers are bundled apart, so they meet in a global.
const gates = (globalThis.gates ??= new Map())

export function gateNamed(name) {
  if (!gates.has(name)) {
    const gate = {}
    gate.reached = new Promise(resolve => (gate.reach = resolve))
    gate.opened = new Promise(resolve => (gate.open = resolve))
    gates.set(name, gate)
  }
  return gates.get(name)
}

/** Holds a page until the test opens its gate. */
export function waitAtGate(name) {
  const { reach, opened } = gateNamed(name)
  reach()
  return opened
}
