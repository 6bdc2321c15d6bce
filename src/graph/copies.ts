import { fault } from './fault.js'

let warned = false

/** It does not throw: two apps on one page may each have a copy, and call one another. */
export function warnOfCopies(): void {
  if (!warned) console.error(fault('copies', 'There are two copies of themebind, and one cannot track the other'))
  warned = true
}
