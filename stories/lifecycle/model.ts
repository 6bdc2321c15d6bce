import { createStore, type Subscribable } from 'themebind'
import { createStoreContext } from 'themebind/react'

export interface Climate {
  temperature: number
  humidity: number
}

function createRoom() {
  const observed = createStore(false)
  const climate = createStore<Climate>(
    { temperature: 20, humidity: 45 },
    {
      // This is where a real sensor would be switched on and off.
      start() {
        observed.set(true)
        return () => observed.set(false)
      },
    },
  )
  return { climate, observed }
}

export const [RoomProvider, useRoom] = createStoreContext(createRoom)

/** Stands between one component and a source, and counts what the component does. */
export function createMeter<T>(source: Subscribable<T>) {
  const renders = createStore(0)
  const subscriptions = createStore(0)
  const metered: Subscribable<T> = {
    getSnapshot: () => source.getSnapshot(),
    subscribe(listener) {
      const unsubscribe = source.subscribe(listener)
      subscriptions.update(count => count + 1)
      return () => {
        unsubscribe()
        subscriptions.update(count => count - 1)
      }
    },
  }
  return { source: metered, renders, subscriptions, countRender: () => renders.update(count => count + 1) }
}

export type Meter<T> = ReturnType<typeof createMeter<T>>
