import type { Condition } from './types.js'

export function holds(when: Condition, axisValues: Condition): boolean {
  return Object.keys(when).every(axis => axisValues[axis] === when[axis])
}

/**
 * Every case that the conditions tell apart, or undefined if there are more than `limit`.
 * Leaving an axis out stands for its other values. That comes first, so that the exact match wins.
 */
export function combinationsOf(conditions: Condition[], limit: number): Condition[] | undefined {
  const entries = conditions.flatMap(Object.entries)
  let combinations: Condition[] = [{}]
  for (const axis of new Set(entries.map(([name]) => name))) {
    const values = [...new Set(entries.flatMap(([name, value]) => (name === axis ? value : [])))]
    combinations = combinations.flatMap(when => [when, ...values.map(value => ({ ...when, [axis]: value }))])
    if (combinations.length > limit) return
  }
  return combinations
}
