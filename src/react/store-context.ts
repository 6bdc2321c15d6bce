import { createContext, createElement, useContext, useEffect, useState, type ReactElement, type ReactNode } from 'react'
import { fault } from '../state/fault.js'
import { showInDevTools } from './debug-value.js'

declare const process: { env: { NODE_ENV?: string } }

/** Options of `createStoreContext`. */
export interface StoreContextOptions<T> {
  /** Acquires what the instance needs, once its provider has mounted, and returns the cleanup. */
  onMount?: (instance: T) => void | (() => void)
}

/**
 * A provider that makes one instance per mount, and so per request, and a hook that returns it.
 *
 * @remarks
 * - `create` must be pure: it may run twice, and sees only the provider's first props. Acquire things in `onMount`.
 * - The hook throws outside its provider.
 * - Put a `<Suspense>` boundary inside the provider, round the children that may suspend. With the nearest one outside,
 *   React discards the provider while it waits, and `create` runs again at each retry.
 * - Under hot reload the instance lasts until the module that calls this runs again. The new factory then makes another.
 */
export function createStoreContext<T, Props extends object = object>(
  create: (props: Props) => T,
  { onMount }: StoreContextOptions<T> = {},
): readonly [Provider: (props: Props & { children?: ReactNode }) => ReactElement, useInstance: () => T] {
  const Context = createContext<[T] | undefined>(undefined)

  function StoreInstance(props: Props & { children?: ReactNode }) {
    const [box] = useState<[T]>(() => [create(props)])
    useEffect(() => onMount?.(box[0]), [box])
    return createElement(Context.Provider, { value: box }, props.children)
  }

  // Fast Refresh carries the state of an exported component over to its edited successor. One level down, the instance
  // goes with the factory that made it.
  function StoreProvider(props: Props & { children?: ReactNode }) {
    return createElement(StoreInstance, props)
  }

  function useInstance() {
    const box = useContext(Context)
    if (!box) throw fault('provider', 'A hook of createStoreContext was used outside its provider')
    try {
      if (process.env.NODE_ENV !== 'production') showInDevTools(box[0])
    } catch {}
    return box[0]
  }

  return [StoreProvider, useInstance]
}
