import { untrack, type Equals, type Readable, type Subscribable } from '../../graph/index.js'
import { derive } from '../../state/derive.js'
import { fromExternal } from '../../state/external.js'
import { hasMethod } from '../../state/has-method.js'
import { sameItems } from '../../state/same-in-order.js'
import type { ThemeManager } from '../../theme/theme-manager.js'
import { describeError, toDisplay } from './display.js'
import { explainTheme } from './explain-theme.js'
import { collectionSaver, sourcesOf, storeSaver, type Listed, type Save } from './rewind.js'

/** One subject at one moment. */
export interface Reading {
  value: unknown
  /** Set in place of `value` if the read threw. */
  error?: string
  /** What the monitor shows. It is made once, and only if it is sent. */
  display(): unknown
  /** Only a plain store or a local collection has this. */
  restore?: (() => void) | undefined
}

const has = (subject: unknown, ...methods: string[]) =>
  Object(subject) === subject && methods.every(name => hasMethod(subject as object, name))
const isReadable = (subject: unknown): subject is Subscribable<unknown> => has(subject, 'getSnapshot', 'subscribe')
const isCollection = (subject: unknown): subject is Listed => has(subject, 'get') && isReadable((subject as Listed).ids)
/** `instanceof` would bring the class into the bundle of an app that has no themes. */
const isManager = (subject: object): subject is ThemeManager => has(subject, 'force', 'attach') && 'axes' in subject

export function checkSubjects(subjects: object): void {
  if (Object(subjects) !== subjects || isReadable(subjects) || isCollection(subjects))
    throw TypeError('inspect takes an object that names what to show, such as { cart, themes }')
  for (const [name, subject] of Object.entries(subjects)) {
    if (!isReadable(subject) && !isCollection(subject))
      throw TypeError(`Cannot inspect "${name}", which is no Readable, collection or ThemeManager`)
  }
}

function readings<T>(read: () => T, same: Equals<T>, save?: Save): Readable<Reading> {
  function take(): Reading {
    const value = read()
    let shown: [unknown] | undefined
    return { value, display: () => (shown ??= [toDisplay(value)])[0], restore: save?.() }
  }
  function fallback(thrown: unknown): Reading {
    const error = untrack(() => describeError(thrown))
    return { value: undefined, error, display: () => ({ error }) }
  }
  return derive(take, {
    fallback,
    equals: (a, b) => a.error === b.error && (a.error !== undefined || same(a.value as T, b.value as T)),
  })
}

/** A Readable that has a new Reading whenever the subject has changed. It never throws. */
export function watch(subject: Subscribable<unknown> | Listed): Readable<Reading> {
  if (isManager(subject)) return readings(() => explainTheme(subject), Object.is)
  if (isCollection(subject)) {
    const list = () => subject.ids.getSnapshot().map(id => subject.get(id as never))
    return readings(list, sameItems, collectionSaver(subject))
  }
  const read = () => subject.getSnapshot()
  if (sourcesOf(read).length) return readings(read, Object.is, storeSaver(subject))
  // Another library's store is not tracked.
  return readings(fromExternal(listener => subject.subscribe(listener), read).getSnapshot, Object.is)
}
