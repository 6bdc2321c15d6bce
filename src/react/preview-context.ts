import { createContext } from 'react'
import type { Readable } from '../graph/index.js'

/**
 * Gives what a hook reads in place of a view or a query of its own: always the same for the same one.
 * For a query it also gets what that was made of.
 */
export type Preview = <T>(own: Readable<T>, collection?: object, options?: object) => Readable<T>

/** `Prefetched` provides one that shows its rows before they are in their collection. */
export const PreviewContext = /* @__PURE__ */ createContext<Preview>(own => own)
