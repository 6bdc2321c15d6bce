import type { Condition } from '../theme/tokens/types.js'

type Choices = readonly (readonly [axis: string, values: readonly string[]])[]

export function countCombinations(choices: Choices): number {
  return choices.reduce((count, [, values]) => count * values.length, 1)
}

/** Every way to give each axis a value. The last axis varies fastest. */
export function combinationsOf(choices: Choices): Condition[] {
  let all: Condition[] = [{}]
  for (const [axis, values] of choices) all = all.flatMap(some => values.map(value => ({ ...some, [axis]: value })))
  return all
}

/** Both conditions at once, or undefined if they exclude each other. */
export function both(a: Condition, b: Condition): Condition | undefined {
  return Object.keys(a).some(axis => Object.hasOwn(b, axis) && a[axis] !== b[axis]) ? undefined : { ...a, ...b }
}

export function describeCondition(when: Condition): string {
  return Object.entries(when)
    .map(entry => entry.join('='))
    .join(', ')
}
