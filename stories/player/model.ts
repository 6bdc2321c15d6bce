import { createEmitter } from 'themebind'
import { createStoreContext } from 'themebind/react'
import { composeTune } from './tune'

export type PlayerState = 'stopped' | 'playing' | 'paused'

export interface PlayerEvents {
  stateChanged(state: PlayerState): void
  timeChanged(time: number, duration: number): void
  mutedChanged(muted: boolean): void
  failed(error: unknown): void
}

function createPlayer() {
  // #region lesson
  // An observer that arrives late is given the last of each of these.
  const events = createEmitter<PlayerEvents>({ replay: ['stateChanged', 'timeChanged', 'mutedChanged'] })
  // #endregion
  const tune = composeTune()
  let audio: HTMLAudioElement | undefined

  function seek(time: number) {
    if (audio) audio.currentTime = time
  }

  function stop() {
    audio?.pause()
    seek(0)
  }

  /** The `ref` of the audio element: turns its events into the player's, until it unmounts. */
  function connect(element: HTMLAudioElement) {
    const life = new AbortController()
    const on = (names: (keyof HTMLMediaElementEventMap)[], listener: () => void) =>
      names.forEach(name => element.addEventListener(name, listener, { signal: life.signal }))

    on(['play', 'pause', 'seeking'], () =>
      events.emit('stateChanged', element.paused ? (element.currentTime ? 'paused' : 'stopped') : 'playing'),
    )
    on(['durationchange', 'timeupdate', 'seeking'], () =>
      events.emit('timeChanged', element.currentTime, element.duration),
    )
    on(['volumechange'], () => events.emit('mutedChanged', element.muted))
    on(['error'], () => events.emit('failed', element.error))
    on(['ended'], stop)

    audio = element
    element.src = URL.createObjectURL(tune.file)
    return () => {
      life.abort()
      element.pause()
      URL.revokeObjectURL(element.src)
      audio = undefined
    }
  }

  function play() {
    audio?.play().catch((error: DOMException) => {
      // Pausing before the sound has started aborts the request, and is no failure.
      if (error.name !== 'AbortError') events.emit('failed', error)
    })
  }

  function mute(muted: boolean) {
    if (audio) audio.muted = muted
  }

  return { events, tune, connect, play, pause: () => audio?.pause(), stop, seek, mute }
}

export const [PlayerProvider, usePlayer] = createStoreContext(createPlayer)
