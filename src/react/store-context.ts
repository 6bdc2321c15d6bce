import { createContext, createElement, useContext, useEffect, useState, type ReactElement, type ReactNode } from 'react'
import { fault } from '../state/fault.js'

/** Options of `createStoreContext`. */
export interface StoreContextOptions<T> {
  /** Acquires what the instance needs, once its provider has mounted, and returns the cleanup. */
  onMount?: (instance: T) => void | (() => void)
}

/**
 * A provider that makes one instance per mount, and so per request, and a hook that returns it.
 * `create` must be pure: it may run twice. It sees the provider's first props.
 */
export function createStoreContext<T, Props extends object = object>(
  create: (props: Props) => T,
  { onMount }: StoreContextOptions<T> = {},
): readonly [Provider: (props: Props & { children?: ReactNode }) => ReactElement, useInstance: () => T] {
  const Context = createContext<[T] | undefined>(undefined)

  function StoreProvider(props: Props & { children?: ReactNode }) {
    const [box] = useState<[T]>(() => [create(props)])
    useEffect(() => onMount?.(box[0]), [box])
    return createElement(Context.Provider, { value: box }, props.children)
  }

  function useInstance() {
    const box = useContext(Context)
    if (!box) throw fault('provider', 'A hook of createStoreContext was used outside its provider')
    return box[0]
  }

  return [StoreProvider, useInstance]
}
