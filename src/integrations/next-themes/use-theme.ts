import { createContext, useContext, useRef, useSyncExternalStore } from 'react'
import { showInDevTools } from '../../react/debug-value.js'
import { subscribeToNothing } from '../../react/inline-script.js'
import { createReader, type Reader } from './reader.js'
import type { UseThemeProps } from './types.js'

declare const process: { env: { NODE_ENV?: string } }

const NO_THEMES: UseThemeProps = { themes: [], setTheme() {} }
const noThemes = () => NO_THEMES

/** The reader that the components under a provider or a bridge share. */
export const ReaderContext = /* @__PURE__ */ createContext<Reader | undefined>(undefined)

/**
 * A component starts with a reader of its own, which tells whether it reads `systemTheme`. One that has not by the
 * first switch joins the shared reader, and later switches make no object for it. If `systemTheme` is then read from
 * the shared one, nobody knows by whom, so each component goes back to having its own.
 */
function chooseReader(shared: Reader, held: Reader | undefined): Reader {
  if (held === shared ? shared.readsSystem : held?.source !== shared.source) return createReader(shared.source)
  return held!.switched && !held!.readsSystem && !shared.readsSystem ? shared : held!
}

/**
 * The theme and its setter. Outside a provider it has no themes, and its setter does nothing.
 *
 * @remarks
 * It does not see the provider of next-themes itself, nor does that library's hook see this one.
 *
 * While the user has chosen a theme, a change of the system renders only the components that read `systemTheme`. If one
 * first reads it only after a switch, the others render at the next change of the system too, but only once.
 */
export function useTheme(): UseThemeProps {
  const shared = useContext(ReaderContext)
  const held = useRef<Reader>(undefined)
  const reader = shared && chooseReader(shared, held.current)
  if (reader !== held.current) held.current = reader
  // A changing context would be faster, but makes React throw away the HTML of boundaries that have yet to hydrate.
  const theme = useSyncExternalStore(
    reader?.subscribe ?? subscribeToNothing,
    // A new function in each render, for the reason that `useStore` gives.
    () => reader?.getSnapshot() ?? NO_THEMES,
    reader?.getServerSnapshot ?? noThemes,
  )
  try {
    if (process.env.NODE_ENV !== 'production') showInDevTools(theme)
  } catch {}
  return theme
}
