// Pages and route handlers are bundled apart, so they meet in a global.
const gates = (globalThis.gates ??= new Map())

/** A page waits at a gate until the test opens it. */
export function gateNamed(name) {
  if (!gates.has(name)) {
    const gate = {}
    gate.opened = new Promise(resolve => (gate.open = resolve))
    gates.set(name, gate)
  }
  return gates.get(name)
}
