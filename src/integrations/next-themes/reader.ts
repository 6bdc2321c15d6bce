import type { UseThemeProps } from './types.js'

/** What a provider or a bridge gives the hook. */
export interface ThemeSource {
  subscribe: (listener: () => void) => () => void
  /** The same object until a field changes. */
  getSnapshot: () => UseThemeProps
  getServerSnapshot: () => UseThemeProps
}

/** A view of a source that a change of the system alone leaves as it is, until its `systemTheme` has been read. */
export interface Reader extends ThemeSource {
  source: ThemeSource
  readsSystem?: boolean
  /** Whether it has given more than one snapshot. */
  switched?: boolean
}

export function isSameChoice(a: UseThemeProps, b: UseThemeProps): boolean {
  return a.theme === b.theme && a.resolvedTheme === b.resolvedTheme && a.forcedTheme === b.forcedTheme
}

export function createReader(source: ThemeSource): Reader {
  let seen: UseThemeProps | undefined
  let view: UseThemeProps
  const watch = (fields: UseThemeProps): UseThemeProps => ({
    ...fields,
    get systemTheme() {
      reader.readsSystem = true
      return source.getSnapshot().systemTheme
    },
  })
  const reader: Reader = {
    ...source,
    source,
    getSnapshot() {
      const fields = source.getSnapshot()
      if (fields !== seen && (!seen || reader.readsSystem || !isSameChoice(fields, seen))) {
        reader.switched = !!seen
        view = reader.readsSystem ? fields : watch(fields)
      }
      seen = fields
      return view
    },
  }
  return reader
}
